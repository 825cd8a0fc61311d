<script lang="ts">
  import { formatFixed } from '../../../formats/number-text.ts';
  import type { Series, SeriesQuestion } from '../../../studies/epfd/series.ts';
  import { figureOf, numbersOf } from '../../../studies/result.ts';
  import { acrossAxis, LIMIT_RULE, upAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { describeDirection } from '../../figures/sky-picture.ts';
  import { thinSeries } from '../../figures/thin.ts';
  import { Answer } from '../../state/answer.svelte.ts';
  import Picker from '../../widgets/Picker.svelte';
  import TableExport from '../../widgets/TableExport.svelte';
  import type { ViewProps } from '../view.ts';

  interface Props extends ViewProps {
    cell: number | null;
    /** What the study calls one observation in every cell. */
    noun?: string;
  }

  const { session, result, cell, noun = 'Iteration' }: Props = $props();

  const MEAN_COLOR = seriesColor(1);

  const isFinished = $derived(
    result.provenance.tasksDone === result.provenance.taskCount || session.state.is !== 'running',
  );
  const cellCount = $derived(figureOf(result, 'cellCount'));

  /** Until a cell is picked, the one with the highest average of all. */
  const shownCell = $derived.by(() => {
    const highest = numbersOf(result.tables.cells, 'maxDbwM2');
    return (
      cell ?? highest.reduce((best, level, index) => (level > highest[best] ? index : best), 0)
    );
  });

  /** The cell's observations, the worst first. */
  const observations = $derived(
    Array.from({ length: figureOf(result, 'iterations') }, (_, iteration) => ({
      iteration,
      level: result.grids.averages.values[iteration * cellCount + shownCell] || -Infinity,
    })).sort((a, b) => b.level - a.level),
  );
  let iteration = $derived(observations[0].iteration);

  const series = new Answer<Series>((signal) => {
    const question: SeriesQuestion = { cell: shownCell, iteration };
    return isFinished || cell !== null
      ? session.query(result, 'timeSeries', question, signal)
      : null;
  });

  const items: LegendItem[] = $derived([
    { label: 'EPFD', color: seriesColor(0) },
    { label: `Its mean, ${formatFixed(series.value?.meanDbwM2 ?? null, 2)}`, color: MEAN_COLOR },
    { label: 'Threshold for the mean', color: LIMIT_COLOR, shape: 'dashed' },
  ]);

  function specOf({ table, meanDbwM2 }: Series): PlotSpec {
    const [times, levels] = [numbersOf(table, 'timeS'), numbersOf(table, 'epfdDbwM2')];
    return (Plot, widthPx) => {
      const points = thinSeries(levels, widthPx).map((step) => ({
        time: times[step],
        level: Number.isFinite(levels[step]) ? levels[step] : NaN,
      }));
      return {
        height: 200,
        x: acrossAxis('Time from the start, s'),
        y: upAxis('EPFD, dB(W/m²)', { nice: true }),
        marks: [
          Plot.line(points, {
            x: 'time',
            y: 'level',
            stroke: seriesColor(0),
            strokeWidth: 1,
            tip: 'x',
          }),
          Plot.ruleY([meanDbwM2].filter(Number.isFinite), { stroke: MEAN_COLOR, strokeWidth: 1.5 }),
          Plot.ruleY([figureOf(result, 'thresholdDbwM2')], LIMIT_RULE),
        ],
      };
    };
  }
</script>

{#if series.value}
  {@const { pointing, startUtc, table } = series.value}
  <PlotFigure
    title="EPFD against time at {describeDirection(pointing)}"
    {result}
    spec={specOf(series.value)}
    legend={{ items }}
    caption={series.isPending
      ? 'Computing…'
      : `${cell === null ? 'The cell with the highest average' : 'The picked cell'}, from ${startUtc}.`}
  >
    {#snippet controls()}
      <Picker
        label={noun}
        options={observations.map((one) => [
          one.iteration,
          `${one.iteration + 1}: ${formatFixed(one.level, 1)} dB(W/m²)`,
        ])}
        bind:value={iteration}
      />
      <TableExport {result} {table} />
    {/snippet}
  </PlotFigure>
{:else if series.fault}
  <p class="card fault" role="alert">The time series could not be computed. {series.fault}</p>
{:else if cell !== null}
  <p class="card muted" role="status">Computing that cell against time…</p>
{/if}
