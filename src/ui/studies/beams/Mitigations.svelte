<script lang="ts">
  import { formatFixed, formatNumber } from '../../../formats/number-text.ts';
  import type { BeamsValues } from '../../../studies/beams/fields/scenario.ts';
  import type { Cell, Result } from '../../../studies/result.ts';
  import type { Session } from '../../state/session.svelte.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import { valuesOf } from '../view.ts';

  /** There is no result yet before a long run. */
  const { session, result }: { session: Session<BeamsValues>; result?: Result } = $props();

  const isWanted = $derived(
    (result ? valuesOf({ session, result }) : session.draft).compareMitigations,
  );
  const standing = $derived.by(() => {
    if (!result) return 'The run will compare the mitigations.';
    const { tasksDone, taskCount } = result.provenance;
    return tasksDone < taskCount
      ? 'More rows come as the run goes on.'
      : 'All rows share their random draws.';
  });

  const share = (value: Cell): string => formatNumber(value as number | null, 3);
  const level = (value: Cell): string => formatFixed(value as number | null, 2);
  const formats = {
    dataLossPercent: share,
    linksLostPercent: share,
    capacityLostPercent: share,
    gainDb: level,
  };

  function compare(compareMitigations: boolean): void {
    session.edit({ ...session.draft, compareMitigations });
    void session.refresh(compareMitigations);
  }
</script>

{#if result && 'mitigations' in result.tables}
  <DataTable table={result.tables.mitigations} {formats} />
{/if}
<div class="row">
  {#if isWanted}
    <p class="muted">
      {standing}
      Each mitigation has the settings of the form, and its losses are against none, over all cells in
      reach.
    </p>
    <button onclick={() => compare(false)}>Stop comparing</button>
  {:else}
    <button class="primary" disabled={session.problems.length > 0} onclick={() => compare(true)}>
      Compare mitigations
    </button>
    <p class="muted">
      Runs the scenario with each off and on, and shows the margin gained and the links lost.
    </p>
  {/if}
</div>

<style>
  p {
    flex: 1 1 260px;
  }
</style>
