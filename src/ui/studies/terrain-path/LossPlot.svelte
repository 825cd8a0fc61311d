<!-- The total loss and each mechanism against the first column of a table. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatFixed, formatNumber } from '../../../formats/number-text.ts';
  import { extent } from '../../../physics/statistics.ts';
  import { numbersOf, type Result, type Table } from '../../../studies/result.ts';
  import { acrossAxis, LIMIT_RULE, upAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { thinSeries } from '../../figures/thin.ts';

  interface Props {
    result: Result;
    table: Table;
    /** Left out where it would change along the axis. */
    requiredDb?: number;
    isLogarithmic?: boolean;
    caption: string;
    controls?: Snippet;
  }

  const { result, table, requiredDb, isLogarithmic = false, caption, controls }: Props = $props();

  const SERIES = ['lossDb', 'diffractionDb', 'ductingDb', 'freeSpaceDb', 'troposcatterDb'];
  const DRAWN_COLUMNS = 500;
  /** A mechanism this far above the total plays no part, and may leave the plot. */
  const HEADROOM_DB = 25;
  /** The oxygen band would flatten all else. */
  const MAX_SPAN_DB = 250;

  const [axisKey, axis] = $derived(Object.entries(table.columns)[0]);
  const limits = $derived(requiredDb === undefined ? [] : [requiredDb]);

  const items: LegendItem[] = $derived([
    ...SERIES.map((key, index) => ({ label: table.columns[key].label, color: seriesColor(index) })),
    ...limits.map(() => ({ label: 'Required', color: LIMIT_COLOR, shape: 'dashed' as const })),
  ]);

  const spec: PlotSpec = (Plot) => {
    const positions = numbersOf(table, axisKey);
    const curves = SERIES.map((key) => {
      const lossDb = numbersOf(table, key);
      return thinSeries(lossDb, DRAWN_COLUMNS).map((row) => ({
        x: positions[row],
        y: lossDb[row],
      }));
    });
    const [, highDb] = extent([...curves[0].map(({ y }) => y + HEADROOM_DB), ...limits]);
    const [lowDb] = extent([
      ...curves[0].map(({ y }) => y),
      ...curves[3].map(({ y }) => y),
      ...limits,
    ]);
    const describe = ({ x, y }: { x: number; y: number }): string =>
      `${formatNumber(x)} ${axis.unit}: ${formatFixed(y, 1)} dB`;
    const line = (index: number): ReturnType<typeof Plot.line> =>
      Plot.line(curves[index], {
        x: 'x',
        y: 'y',
        stroke: seriesColor(index),
        strokeWidth: index === 0 ? 6 : 1.3,
        strokeOpacity: index === 0 ? 0.5 : 1,
        clip: true,
      });
    const logarithmic = { type: 'log', ticks: 5, tickFormat: '~f' } as const;
    return {
      height: 280,
      x: acrossAxis(`${axis.label}, ${axis.unit}`, isLogarithmic ? logarithmic : {}),
      y: upAxis('Loss, dB', { domain: [lowDb, Math.min(highDb, lowDb + MAX_SPAN_DB)], inset: 4 }),
      marks: [
        // The total is wide and lies beneath, so that the mechanism that makes it shows on it.
        SERIES.map((_, index) => line(index)),
        Plot.ruleY(limits, LIMIT_RULE),
        Plot.tip(curves[0], Plot.pointerX({ x: 'x', y: 'y', title: describe })),
      ],
    };
  };
</script>

<PlotFigure title={table.label} {result} {spec} legend={{ items }} {caption} {controls} />
