<!-- Columns of a table as lines against one of them. The series share a unit. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatNumber } from '../../formats/number-text.ts';
  import { type Labelled, numbersOf, type Result, type Table } from '../../studies/result.ts';
  import { LIMIT_RULE } from './axes.ts';
  import { LIMIT_COLOR, seriesColor } from './colors.ts';
  import type { LegendItem } from './legend.ts';
  import type { PlotSpec } from './plot.ts';
  import PlotFigure from './PlotFigure.svelte';

  interface Props {
    result: Result;
    table: Table;
    /** Keys of columns. */
    x: string;
    series: string[];
    /** By default those of the table, and of the first series. */
    title?: string;
    yLabel?: string;
    isLogX?: boolean;
    isLogY?: boolean;
    /** Runs `x` upwards, as for a height. */
    isUpright?: boolean;
    hasDots?: boolean;
    /** A value of `x` to point out. */
    mark?: { value: number; label: string };
    caption?: string;
    controls?: Snippet;
  }

  const {
    result,
    table,
    x,
    series,
    title,
    yLabel,
    isLogX = false,
    isLogY = false,
    isUpright = false,
    hasDots = false,
    mark,
    caption,
    controls,
  }: Props = $props();

  const points = $derived.by(() => {
    const along = numbersOf(table, x);
    return series.flatMap((key, index) =>
      Array.from(numbersOf(table, key), (value, row) => ({
        index,
        along: along[row],
        value: isLogY && value <= 0 ? NaN : value,
      })),
    );
  });

  const items: LegendItem[] = $derived([
    ...(series.length > 1
      ? series.map((key, index) => ({ label: table.columns[key].label, color: seriesColor(index) }))
      : []),
    ...(mark ? [{ label: mark.label, color: LIMIT_COLOR, shape: 'dashed' as const }] : []),
  ]);

  function heading({ label, unit }: Labelled): string {
    return unit ? `${label}, ${unit}` : label;
  }

  function describe(point: (typeof points)[number]): string {
    const { label, unit } = table.columns[series[point.index]];
    return `${label}: ${formatNumber(point.value, 5)} ${unit}\nat ${formatNumber(point.along, 6)} ${table.columns[x].unit}`;
  }

  const spec: PlotSpec = (Plot, widthPx) => {
    const first = table.columns[series[0]];
    const alongAxis = { label: heading(table.columns[x]), isLog: isLogX, channel: 'along' };
    const valueAxis = {
      label: heading({ ...first, label: yLabel ?? first.label }),
      isLog: isLogY,
      channel: 'value',
    };
    const [across, up] = isUpright ? [valueAxis, alongAxis] : [alongAxis, valueAxis];
    const scaleOf = (axis: typeof across, ticks: number): object => ({
      type: axis.isLog ? 'log' : 'linear',
      label: axis.label,
      labelArrow: false,
      grid: true,
      ticks,
      tickFormat: axis.isLog ? '~g' : undefined,
    });
    const place = { x: across.channel, y: up.channel };
    const color = ({ index }: { index: number }): string => seriesColor(index);
    return {
      height: 280,
      x: { ...scaleOf(across, widthPx / 70), labelAnchor: 'center' },
      y: { ...scaleOf(up, 6), nice: !up.isLog },
      color: { type: 'identity' },
      marks: [
        // The first series is drawn last, on top.
        Plot.line(points.toReversed(), { ...place, z: 'index', stroke: color, strokeWidth: 1.8 }),
        hasDots ? Plot.dot(points, { ...place, fill: color }) : null,
        mark ? (isUpright ? Plot.ruleY : Plot.ruleX)([mark.value], LIMIT_RULE) : null,
        Plot.tip(points, Plot.pointer({ ...place, title: describe })),
      ],
    };
  };
</script>

<PlotFigure title={title ?? table.label} {result} {spec} legend={{ items }} {caption} {controls} />
