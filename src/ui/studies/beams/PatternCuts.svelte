<script lang="ts">
  import { extent } from '../../../physics/statistics.ts';
  import type { PatternCut } from '../../../studies/beams/queries/layout.ts';
  import type { Result } from '../../../studies/result.ts';
  import { acrossAxis, upAxis } from '../../figures/axes.ts';
  import { seriesColor } from '../../figures/colors.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';

  const { result, cuts }: { result: Result; cuts: PatternCut[] } = $props();

  const FLOOR_DBI = -30;

  const items = $derived(cuts.map(({ label }, index) => ({ label, color: seriesColor(index) })));

  const spec: PlotSpec = (Plot) => {
    const [, peakDbi] = extent(cuts.flatMap(({ points }) => points.map(({ gainDbi }) => gainDbi)));
    return {
      height: 200,
      x: acrossAxis('Angle off the axis, °', {
        type: 'log',
        ticks: [0.01, 0.1, 1, 10, 100],
        tickFormat: String,
      }),
      y: upAxis('Gain, dBi', { domain: [FLOOR_DBI, peakDbi + 3], clamp: true }),
      marks: cuts.map(({ points }, index) =>
        Plot.line(points, {
          x: 'angleDeg',
          y: 'gainDbi',
          stroke: seriesColor(index),
          tip: index === 0,
        }),
      ),
    };
  };
</script>

<PlotFigure title="Antenna patterns" {result} {spec} legend={{ items }} />
