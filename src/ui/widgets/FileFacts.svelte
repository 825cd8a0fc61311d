<!-- What was loaded from a data file, how old it is, and what was skipped and why. -->
<script lang="ts">
  import { formatDuration } from '../../formats/time-text.ts';
  import { formatUtc } from '../../physics/time/scales.ts';
  import type { FileSummary } from '../../studies/data-files.ts';

  const { summary }: { summary: FileSummary } = $props();

  const day = (unixS: number): string => formatUtc(unixS).slice(0, 10);

  function describeEpochs({
    firstUnixS,
    medianUnixS,
    lastUnixS,
  }: NonNullable<FileSummary['epochs']>): string {
    const days = [...new Set([day(firstUnixS), day(lastUnixS)])].join(' to ');
    const ageS = Date.now() / 1000 - medianUnixS;
    return `Epochs ${days}; typically ${formatDuration(Math.abs(ageS))} ${ageS < 0 ? 'ahead' : 'old'} today.`;
  }
</script>

<p class="muted">{summary.headline}. {summary.epochs ? describeEpochs(summary.epochs) : ''}</p>
{#each summary.warnings as warning, index (index)}<p class="caution">{warning}</p>{/each}
{#if summary.skipped.length > 1}
  <details>
    <summary class="caution">What was skipped</summary>
    <ul class="muted">
      {#each summary.skipped as line, index (index)}<li>{line}</li>{/each}
    </ul>
  </details>
{/if}

<style>
  ul {
    margin: 0;
    padding-left: 18px;
  }
</style>
