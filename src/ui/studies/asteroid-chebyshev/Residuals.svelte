<script lang="ts">
  import { numbersOf, type Result } from '../../../studies/result.ts';
  import { acrossAxis, LIMIT_RULE, upAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { thinSeries } from '../../figures/thin.ts';

  const { result, toleranceMas }: { result: Result; toleranceMas: number } = $props();

  const ITEMS: LegendItem[] = [
    { label: 'Segments within this residual', color: seriesColor(0) },
    { label: 'Tolerance', color: LIMIT_COLOR, shape: 'dashed' },
  ];

  const sorted = $derived(
    numbersOf(result.tables.segments, 'skyMas')
      .filter((mas) => mas > 0)
      .sort(),
  );

  const spec: PlotSpec = (Plot, widthPx) => {
    const points = thinSeries(sorted, widthPx).map((rank) => ({
      mas: sorted[rank],
      percent: (100 * (rank + 1)) / sorted.length,
    }));
    return {
      height: 260,
      x: acrossAxis('Largest residual on the sky, mas', {
        type: 'log',
        nice: true,
        tickFormat: '~g',
      }),
      y: upAxis('Share of the segments, %', { domain: [0, 100] }),
      marks: [
        Plot.line(points, { x: 'mas', y: 'percent', stroke: seriesColor(0), tip: 'x' }),
        Plot.ruleX([toleranceMas], LIMIT_RULE),
      ],
    };
  };
</script>

<PlotFigure
  title="Residuals of the fit"
  {result}
  {spec}
  legend={{ items: ITEMS }}
  caption="Against the computed ephemeris, not the true sky. The coefficient, residual and failure files are under Export."
/>
