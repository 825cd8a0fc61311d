<!-- What can be seen of a long run before it is started. -->
<script lang="ts">
  import type { BeamsValues } from '../../../studies/beams/fields/scenario.ts';
  import type { Session } from '../../state/session.svelte.ts';
  import Layout from './Layout.svelte';

  const { session }: { session: Session<BeamsValues> } = $props();
</script>

<Layout {session} scenario={session.draft} />
