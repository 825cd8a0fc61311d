<!-- Opens a part of the report as the study that it is. -->
<script lang="ts">
  import { linkFragment } from '../../../formats/link.ts';
  import type { Scenario } from '../../../studies/study.ts';

  const { text, scenario }: { text: string; scenario: Promise<Scenario> } = $props();
</script>

{#await scenario then part}
  <p class="small no-print"><a href={linkFragment(part)}>{text}</a></p>
{/await}
