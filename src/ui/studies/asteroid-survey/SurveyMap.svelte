<script lang="ts">
  import { countOf, formatFixed } from '../../../formats/number-text.ts';
  import { numbersOf, type Result, rowCount } from '../../../studies/result.ts';
  import { LIMIT_COLOR, rangeOf } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { ChartDots, StarChart } from '../asteroid-ephemeris/star-chart.ts';
  import StarChartFigure from '../asteroid-ephemeris/StarChartFigure.svelte';

  /** `onpick` gets a row of the observations. */
  const { result, onpick }: { result: Result; onpick: (row: number) => void } = $props();

  const VISIT_COLOR = '#9aa1ad';
  const MISSED_COLOR = '#a67c52';
  const MAX_DOTS = 50_000;

  const observations = $derived(result.tables.observations);
  const coverage = $derived(result.tables.coverage);
  const hasStreaks = $derived('isSpoilt' in observations.columns);
  const stride = $derived(Math.max(1, Math.ceil(rowCount(observations) / MAX_DOTS)));

  function dotsWhere(
    isShown: (row: number) => boolean,
    color: string,
    radiusPx: number,
  ): Required<ChartDots> {
    const { objectId, band } = observations.columns;
    const rows = Array.from(
      { length: Math.ceil(rowCount(observations) / stride) },
      (_, index) => index * stride,
    ).filter(isShown);
    const [rasDeg, decsDeg, values] = ['raDeg', 'decDeg', 'apparentMag'].map((key) => {
      const all = numbersOf(observations, key);
      return Float64Array.from(rows, (row) => all[row]);
    });
    return {
      rasDeg,
      decsDeg,
      values,
      color,
      radiusPx,
      describe: (index) =>
        `${objectId.values[rows[index]]}: ${formatFixed(values[index], 2)} mag in ${band.values[rows[index]]}`,
      onpick: (index) => onpick(rows[index]),
    };
  }

  const chart: StarChart = $derived.by(() => {
    const isDetected = (row: number): boolean =>
      observations.columns.isDetected.values[row] === true;
    const isSpoilt = (row: number): boolean =>
      hasStreaks && observations.columns.isSpoilt.values[row] === true;
    const detections = dotsWhere(isDetected, MISSED_COLOR, 2.2);
    const visits: ChartDots = {
      rasDeg: numbersOf(coverage, 'raDeg'),
      decsDeg: numbersOf(coverage, 'decDeg'),
      color: VISIT_COLOR,
      radiusPx: 1.2,
      describe: (row) => countOf(Number(coverage.columns.visitCount.values[row]), 'visit'),
    };
    const missed = dotsWhere((row) => !isDetected(row), MISSED_COLOR, 1.3);
    const spoilt = dotsWhere((row) => isDetected(row) && isSpoilt(row), LIMIT_COLOR, 3.5);
    return {
      scale: {
        label: 'Apparent magnitude of a detection',
        unit: 'mag',
        isReversed: true,
        ...rangeOf(detections.values),
      },
      dots: [
        visits,
        { ...missed, values: undefined },
        detections,
        { ...spoilt, values: undefined },
      ],
    };
  });

  const items: LegendItem[] = $derived([
    { label: 'Centre of a visit', color: VISIT_COLOR, shape: 'dot' },
    { label: 'In a visit, not detected', color: MISSED_COLOR, shape: 'dot' },
    ...(hasStreaks
      ? [{ label: 'Spoilt by a streak', color: LIMIT_COLOR, shape: 'dot' } as const]
      : []),
  ]);
</script>

<StarChartFigure
  title="Visits and detections"
  {result}
  {chart}
  {items}
  caption="Click a dot for the object's track.{stride > 1
    ? ` One observation in ${stride} is drawn.`
    : ''}"
/>
