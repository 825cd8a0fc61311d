<script lang="ts">
  import { numbersOf, type Result, rowCount } from '../../../studies/result.ts';
  import { acrossAxis, LIMIT_RULE, upAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';

  const { result }: { result: Result } = $props();

  const checks = $derived.by(() => {
    const { pfdLimits, pfdMargins } = result.tables;
    const owners = numbersOf(pfdMargins, 'check');
    const margins = numbersOf(pfdMargins, 'marginDb');
    const points = Array.from(numbersOf(pfdMargins, 'elevationDeg'), (elevationDeg, row) => ({
      elevationDeg,
      marginDb: margins[row],
    }));
    const { system, limit } = pfdLimits.columns;
    return Array.from({ length: rowCount(pfdLimits) }, (_, check) => ({
      label: `${String(system.values[check])}: ${String(limit.values[check])}`,
      color: seriesColor(check),
      points: points.filter((_point, row) => owners[row] === check),
    }));
  });

  const items: LegendItem[] = $derived([
    ...checks.map(({ label, color }): LegendItem => ({ label, color, shape: 'dot' })),
    { label: 'The limit', color: LIMIT_COLOR, shape: 'dashed' },
  ]);

  const spec: PlotSpec = (Plot) => {
    const axes = { x: 'elevationDeg', y: 'marginDb' };
    return {
      height: 220,
      x: acrossAxis('Angle of arrival, °', { domain: [0, 90] }),
      y: upAxis('Least margin, dB', { nice: true, inset: 6 }),
      marks: [
        Plot.ruleY([0], LIMIT_RULE),
        // The victim's dots are larger, so that equal margins do not hide them.
        checks.map(({ points, color }, check) =>
          Plot.dot(points, { ...axes, fill: color, r: check % 2 === 0 ? 3.2 : 1.8 }),
        ),
        Plot.tip(
          checks.flatMap(({ points }) => points),
          Plot.pointer(axes),
        ),
      ],
    };
  };
</script>

<PlotFigure
  title="PFD margin"
  {result}
  {spec}
  legend={{ items }}
  caption="Above the line the limit is met. A screening aid: it covers only the satellites in use, at the stations."
/>
