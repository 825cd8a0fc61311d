<script lang="ts">
  import { sum } from '../../../physics/statistics.ts';
  import type { Result } from '../../../studies/result.ts';
  import { acrossAxis, percentAxis } from '../../figures/axes.ts';
  import { seriesColor } from '../../figures/colors.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { rowsWhere } from './plots.ts';

  const { result, system }: { result: Result; system: number } = $props();

  const LOWEST_PERCENT = 0.01;
  const KEYS = ['fleetCount', 'inViewCount'] as const;
  const items = ['Whole fleet', 'In view of the station'].map((label, index) => ({
    label,
    color: seriesColor(index),
  }));

  const spec: PlotSpec = (Plot) => {
    const rows = rowsWhere(result.tables.beamCounts, ['beams', ...KEYS], { system: system + 1 });
    return {
      height: 220,
      x: acrossAxis('Beams'),
      y: percentAxis('Satellites with at least so many, %', LOWEST_PERCENT),
      marks: KEYS.map((key, index) => {
        const total = sum(rows.map((row) => row[key]));
        let left = total;
        const points = rows.map((row) => {
          const percent = (100 * left) / total;
          left -= row[key];
          return { beams: row.beams, percent };
        });
        return Plot.line(
          points.filter(({ percent }) => percent >= LOWEST_PERCENT),
          {
            x: 'beams',
            y: 'percent',
            curve: 'step-before',
            stroke: seriesColor(index),
            tip: index === 1,
          },
        );
      }),
    };
  };
</script>

<PlotFigure
  title="Beams per satellite"
  {result}
  {spec}
  legend={{ items }}
  caption="Only the beams to cells in reach of the station are counted."
/>
