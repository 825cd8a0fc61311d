<!-- The run against time, and the sky and the budgets at the instant that is chosen in it. -->
<script lang="ts">
  import { type Link, LINKS } from '../../../physics/link/budget.ts';
  import { type LinkValues, MAX_BUDGET_STEPS } from '../../../studies/link/fields.ts';
  import {
    LINK_LABELS,
    measureOf,
    type Ratio,
    RATIO_LABELS,
  } from '../../../studies/link/measures.ts';
  import type { Instant } from '../../../studies/link/queries.ts';
  import { stretchAround, worstStepOf } from '../../../studies/link/series.ts';
  import { type Cell, figureOf, rowCount, type Table } from '../../../studies/result.ts';
  import { formatFixed } from '../../../formats/number-text.ts';
  import { Answer } from '../../state/answer.svelte.ts';
  import { useApp } from '../../state/app.svelte.ts';
  import { download, slug } from '../../state/saving.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import InstantSky from './InstantSky.svelte';
  import TimeSeries from './TimeSeries.svelte';

  const props: ViewProps<LinkValues> & { ratio: Ratio } = $props();
  const { session, result, ratio } = $derived(props);
  const { notices } = useApp();

  const NEARBY_STEPS = 241;

  const values = $derived(valuesOf(props));
  const series = $derived(result.tables.series);
  const stepCount = $derived(figureOf(result, 'stepCount'));
  const isSettled = $derived(
    result.provenance.tasksDone === result.provenance.taskCount || session.state.is !== 'running',
  );

  /** The worst step, until the user picks another or the result changes. */
  let step = $derived(
    worstStepOf(
      series,
      LINKS.map((link) => measureOf(link, ratio)),
    ),
  );
  let isExporting = $state(false);

  const instant = new Answer<Instant>((signal) => {
    const question = { step, ...stretchAround(series, stepCount, step, NEARBY_STEPS) };
    return isSettled ? session.query(result, 'instant', question, signal) : null;
  });

  function pick(chosen: number): void {
    if (Number.isFinite(chosen)) step = Math.max(0, Math.min(stepCount - 1, Math.round(chosen)));
  }

  async function saveBudget(link: Link): Promise<void> {
    const exported = result;
    const question = { link, ...stretchAround(series, stepCount, step, MAX_BUDGET_STEPS) };
    isExporting = true;
    await notices.attempt('export the budget', async () => {
      const table = await session.query<Table>(exported, 'budget', question);
      const { tableCsv } = await import('../../../studies/result-files.ts');
      download(`${slug(table.label)}.csv`, tableCsv(exported, table), 'text/csv');
    });
    isExporting = false;
  }

  const formatTerm = (value: Cell): string =>
    typeof value === 'number' ? formatFixed(value, 2) : '';

  const caption = $derived(
    'Click a peak to see that instant.' +
      (rowCount(series) < stepCount ? ' Each point is the worst of several steps.' : '') +
      (stepCount > MAX_BUDGET_STEPS
        ? ` A budget holds the ${MAX_BUDGET_STEPS.toLocaleString('en')} steps around the instant.`
        : ''),
  );
</script>

<TimeSeries
  title="{RATIO_LABELS[ratio]} against time"
  {result}
  {values}
  table={series}
  {ratio}
  {step}
  {caption}
  onpick={pick}
>
  {#snippet controls()}
    <label class="row muted">
      Instant, in steps from the start
      <input
        type="number"
        min="0"
        max={stepCount - 1}
        value={step}
        onchange={({ currentTarget }) => pick(currentTarget.valueAsNumber)}
      />
    </label>
    {#each LINKS as link (link)}
      <button class="quiet" disabled={isExporting || !isSettled} onclick={() => saveBudget(link)}>
        {LINK_LABELS[link]} budget (CSV)
      </button>
    {/each}
  {/snippet}
</TimeSeries>

{#if instant.value}
  {@const { budgets, nearby } = instant.value}
  <div class="pair" aria-busy={instant.isPending}>
    <InstantSky {result} {values} instant={instant.value} />
    <TimeSeries
      title="{RATIO_LABELS[ratio]} around that instant"
      {result}
      {values}
      table={nearby}
      {ratio}
      step={instant.value.step}
      isClose
      caption="Every step is drawn. Click to move the instant."
      onpick={pick}
    />
  </div>
  <div class="pair" aria-busy={instant.isPending}>
    {#each LINKS as link (link)}
      <DataTable
        table={budgets[link]}
        visibleRows={rowCount(budgets[link])}
        formats={{ carrier: formatTerm, interference: formatTerm }}
      />
    {/each}
  </div>
{:else if instant.fault}
  <p class="card fault" role="alert">The instant could not be computed. {instant.fault}</p>
{/if}

<style>
  label input[type='number'] {
    width: 7.5em;
  }
</style>
