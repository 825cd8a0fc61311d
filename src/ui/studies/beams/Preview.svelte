<!-- What can be seen of a long run before it is started. -->
<script lang="ts">
  import type { BeamsValues } from '../../../studies/beams/fields/scenario.ts';
  import type { Session } from '../../state/session.svelte.ts';
  import Layout from './Layout.svelte';
  import Mitigations from './Mitigations.svelte';
  import { servingOptions } from './systems.ts';

  const { session }: { session: Session<BeamsValues> } = $props();
</script>

{#if !session.result && servingOptions(session.draft).length > 0}<Mitigations {session} />{/if}
<Layout {session} scenario={session.draft} />
