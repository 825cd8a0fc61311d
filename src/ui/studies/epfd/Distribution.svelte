<script lang="ts">
  import { percentileOfSorted } from '../../../physics/statistics.ts';
  import { figureOf, numbersOf, type Result } from '../../../studies/result.ts';
  import { acrossAxis, LIMIT_RULE, percentAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';

  /** `noun` is what the study calls one observation in every cell. */
  const { result, noun = 'iteration' }: { result: Result; noun?: string } = $props();

  const MAX_ITERATION_CURVES = 30;
  const ITERATION_COLOR = '#9aa3b2';

  const table = $derived(result.tables.distribution);
  const keys = $derived(Object.keys(table.columns).filter((key) => key.endsWith('DbwM2')));
  const percents = $derived(numbersOf(table, 'exceedancePercent'));
  const cellCount = $derived(figureOf(result, 'cellCount'));
  const iterations = $derived(figureOf(result, 'iterations'));
  const allowed = $derived(figureOf(result, 'allowedLossPercent'));
  const threshold = $derived(figureOf(result, 'thresholdDbwM2'));
  const lowest = $derived(Math.min(allowed / 2, Math.max(0.01, 100 / (cellCount * iterations))));

  function curve(levels: ArrayLike<number>, least: number): { level: number; percent: number }[] {
    return Array.from(levels, (level, row) => ({ level, percent: percents[row] })).filter(
      ({ level, percent }) => Number.isFinite(level) && percent >= least,
    );
  }

  const iterationCurves = $derived.by(() => {
    const { values } = result.grids.averages;
    return Array.from({ length: Math.min(iterations, MAX_ITERATION_CURVES) }, (_, iteration) => {
      const levelOf = (cell: number): number => values[iteration * cellCount + cell] || -Infinity;
      const sorted = Float64Array.from({ length: cellCount }, (_, cell) => levelOf(cell)).sort();
      const levels = percents.map((percent) => percentileOfSorted(sorted, 100 - percent));
      return curve(levels, Math.max(lowest, 100 / cellCount));
    });
  });

  const items: LegendItem[] = $derived([
    ...keys.map((key, index) => ({ label: table.columns[key].label, color: seriesColor(index) })),
    {
      label:
        iterations > MAX_ITERATION_CURVES
          ? `First ${MAX_ITERATION_CURVES} ${noun}s`
          : `Each ${noun}`,
      color: ITERATION_COLOR,
    },
    { label: `Threshold and ${allowed} % allowance`, color: LIMIT_COLOR, shape: 'dashed' },
  ]);

  const spec: PlotSpec = (Plot) => {
    const axes = { x: 'level', y: 'percent' };
    return {
      height: 250,
      x: acrossAxis('Mean EPFD of an observation, dB(W/m²)', { inset: 6 }),
      y: percentAxis('Observations above it, %', lowest),
      marks: [
        iterationCurves.map((points) =>
          Plot.line(points, {
            ...axes,
            stroke: ITERATION_COLOR,
            strokeOpacity: 0.4,
            strokeWidth: 0.8,
          }),
        ),
        keys.map((key, index) =>
          Plot.line(curve(numbersOf(table, key), lowest), {
            ...axes,
            stroke: seriesColor(index),
            strokeWidth: 2.2,
            tip: index === 0,
          }),
        ),
        Plot.ruleX([threshold], LIMIT_RULE),
        Plot.ruleY([allowed], LIMIT_RULE),
      ],
    };
  };
</script>

<PlotFigure
  title="Cumulative distribution"
  {result}
  {spec}
  legend={{ items }}
  caption="The limit is met if the curve passes left of, or below, where the dashed lines cross."
/>
