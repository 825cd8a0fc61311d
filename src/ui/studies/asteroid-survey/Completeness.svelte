<script lang="ts">
  import { numbersOf, type Result } from '../../../studies/result.ts';
  import { acrossAxis, upAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';

  const { result }: { result: Result } = $props();

  const hasStreaks = $derived('spoiltCount' in result.figures);

  const items: LegendItem[] = $derived([
    { label: 'If every object had this H', color: seriesColor(0) },
    ...(hasStreaks
      ? [
          {
            label: 'The same, less spoilt detections',
            color: LIMIT_COLOR,
            shape: 'dashed',
          } as const,
        ]
      : []),
    { label: 'By their own H', color: seriesColor(1), shape: 'dot' },
  ]);

  function pointsOf(key: string): { H: number; percent: number }[] {
    const table = result.tables.completeness;
    const percents = numbersOf(table, key);
    return Array.from(numbersOf(table, 'hMag'), (H, row) => ({ H, percent: percents[row] }));
  }

  const spec: PlotSpec = (Plot, widthPx) => ({
    height: Math.round(Math.min(380, 0.75 * widthPx)),
    x: acrossAxis('Absolute magnitude H'),
    y: upAxis('Seen, %', { zero: true, nice: true }),
    marks: [
      Plot.line(pointsOf('clonedPercent'), {
        x: 'H',
        y: 'percent',
        stroke: seriesColor(0),
        tip: 'x',
      }),
      Plot.line(hasStreaks ? pointsOf('cleanPercent') : [], {
        x: 'H',
        y: 'percent',
        stroke: LIMIT_COLOR,
        strokeDasharray: '5 3',
      }),
      Plot.dot(pointsOf('ownPercent'), { x: 'H', y: 'percent', fill: seriesColor(1) }),
    ],
  });
</script>

<PlotFigure
  title="Share seen against H"
  {result}
  {spec}
  legend={{ items }}
  caption="The plateau is the share of the objects that the visits cover. Dots are for bins of 0.5 mag, and scatter where these hold few."
/>
