<script lang="ts">
  import { figureOf, numbersOf, type Result } from '../../../studies/result.ts';
  import { acrossAxis, LIMIT_RULE, upAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';

  const { result }: { result: Result } = $props();

  const SUN_COLOR = seriesColor(1);

  const limitsDeg = $derived([figureOf(result, 'sunLimitDeg')].filter(Number.isFinite));
  const items: LegendItem[] = $derived([
    { label: 'Sun', color: SUN_COLOR },
    ...limitsDeg.map(() => ({
      label: 'Below this, none is sunlit',
      color: LIMIT_COLOR,
      shape: 'dashed' as const,
    })),
  ]);

  const spec: PlotSpec = (Plot) => {
    const { sun } = result.tables;
    const points = Array.from(numbersOf(sun, 'elevationDeg'), (elevation, row) => ({
      time: new Date(String(sun.columns.timeUtc.values[row])),
      elevation,
    }));
    return {
      height: 220,
      x: acrossAxis('Time, UTC', { type: 'utc', tickFormat: '%H:%M' }),
      y: upAxis('Elevation, °', { nice: true }),
      marks: [
        Plot.ruleY([0]),
        Plot.ruleY(limitsDeg, LIMIT_RULE),
        Plot.line(points, {
          x: 'time',
          y: 'elevation',
          stroke: SUN_COLOR,
          strokeWidth: 2,
          tip: 'x',
        }),
      ],
    };
  };
</script>

<PlotFigure title="The Sun through that night" {result} {spec} legend={{ items }} />
