<!-- One object's path on the sky and its light curve, with its observations if there are any. -->
<script lang="ts">
  import { formatFixed } from '../../../formats/number-text.ts';
  import { RUBIN_BANDS } from '../../../physics/asteroids/colors.ts';
  import { numbersOf, type Result, rowCount, type Table } from '../../../studies/result.ts';
  import { acrossAxis, upAxis } from '../../figures/axes.ts';
  import { rangeOf, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { thinSeries } from '../../figures/thin.ts';
  import type { StarChart } from './star-chart.ts';
  import StarChartFigure from './StarChartFigure.svelte';

  interface Props {
    result: Result;
    name: string;
    ephemeris: Table;
    observations?: {
      mjd: number;
      raDeg: number;
      decDeg: number;
      mag: number;
      band: string;
      isDetected: boolean;
    }[];
  }

  const { result, name, ephemeris, observations = [] }: Props = $props();

  const OBSERVED_COLOR = '#e0443a';
  const LINE_COLOR = '#8c8c8c';

  const mjds = $derived(numbersOf(ephemeris, 'mjd'));
  const mags = $derived(numbersOf(ephemeris, 'magV'));
  const firstMjd = $derived(Math.floor(rangeOf(mjds).min));
  const days = $derived(mjds.map((mjd) => mjd - firstMjd));
  const timeLabel = $derived(`Days from ${ephemeris.columns.mjd.label} ${firstMjd}`);
  const seenBands = $derived(new Set(observations.map(({ band }) => band)));

  // Rubin's bands keep their colours from one object to the next.
  const bands = $derived([...new Set([...RUBIN_BANDS, ...seenBands])]);

  const chart: StarChart = $derived({
    scale: { label: timeLabel, unit: '', ...rangeOf(days) },
    dots: [
      {
        rasDeg: numbersOf(ephemeris, 'raDeg'),
        decsDeg: numbersOf(ephemeris, 'decDeg'),
        values: days,
        color: LINE_COLOR,
        radiusPx: rowCount(ephemeris) > 100 ? 2 : 3,
        describe: (row) =>
          `${ephemeris.columns.timeUtc.values[row]}, V = ${formatFixed(mags[row], 2)}`,
      },
      {
        rasDeg: Float64Array.from(observations, ({ raDeg }) => raDeg),
        decsDeg: Float64Array.from(observations, ({ decDeg }) => decDeg),
        color: OBSERVED_COLOR,
        radiusPx: 4,
        describe: (row) =>
          `Observed in ${observations[row].band} at MJD ${formatFixed(observations[row].mjd, 4)}`,
      },
    ],
  });

  const items: LegendItem[] = $derived([
    { label: 'V', color: LINE_COLOR },
    ...bands
      .filter((band) => seenBands.has(band))
      .map((band): LegendItem => ({
        label: band || 'no band',
        color: seriesColor(bands.indexOf(band)),
        shape: 'dot',
      })),
  ]);

  const lightCurve: PlotSpec = (Plot, widthPx) => {
    const line = thinSeries(mags, widthPx).map((row) => ({ day: days[row], V: mags[row] }));
    const points = observations.map((one) => ({
      ...one,
      day: one.mjd - firstMjd,
      color: seriesColor(bands.indexOf(one.band)),
    }));
    return {
      height: Math.round(Math.min(380, 0.75 * widthPx)),
      x: acrossAxis(timeLabel),
      y: upAxis('Magnitude', { reverse: true, nice: true }),
      color: { type: 'identity' },
      marks: [
        Plot.line(line, {
          x: 'day',
          y: 'V',
          sort: 'day',
          stroke: LINE_COLOR,
          marker: line.length < 30,
          tip: 'x',
        }),
        Plot.dot(points, {
          x: 'day',
          y: 'mag',
          r: 4,
          stroke: 'color',
          fill: 'color',
          fillOpacity: ({ isDetected }) => Number(isDetected),
        }),
      ],
      opacity: { type: 'identity' },
    };
  };
</script>

<div class="pair">
  <StarChartFigure
    title="Track of {name}"
    {result}
    {chart}
    items={observations.length > 0
      ? [{ label: 'In a visit', color: OBSERVED_COLOR, shape: 'dot' }]
      : []}
  />
  <PlotFigure
    title="Light curve of {name}"
    {result}
    spec={lightCurve}
    legend={{ items }}
    caption={observations.length > 0
      ? 'Dots are apparent magnitudes in the band, with the detection loss. Hollow ones are below the 5σ depth. Rotation is not modelled.'
      : 'Rotation is not modelled.'}
  />
</div>
