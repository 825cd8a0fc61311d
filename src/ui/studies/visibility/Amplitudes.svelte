<script lang="ts">
  import { formatNumber } from '../../../formats/number-text.ts';
  import { extent } from '../../../physics/statistics.ts';
  import { figureOf, type Result } from '../../../studies/result.ts';
  import { LIMIT_RULE, upAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import { type Axis, AXIS_OPTIONS, bottomAxis, MAX_DOTS, seriesOf } from './axes.ts';

  const { result }: { result: Result } = $props();

  const KEYS = ['skyJy', 'interferenceJy', 'calibratedJy'];

  /** The wings of a spectrum would otherwise stretch the axis over hundreds of decades. */
  const MAX_DYNAMIC_RANGE = 1e7;

  /** The powers of ten, with 3 times them if the range is short. */
  function decadesBetween(low: number, high: number): number[] {
    const first = Math.floor(Math.log10(low));
    const count = Math.ceil(Math.log10(high)) - first;
    const factors = high / low > 300 ? [1] : [1, 3];
    return Array.from({ length: count }, (_, step) => 10 ** (first + step))
      .flatMap((decade) => factors.map((factor) => factor * decade))
      .filter((tick) => tick >= low && tick <= high);
  }

  let amplitudeAxis: Axis = $state('integrations');
  let flagAxis: Axis = $state('integrations');

  const noiseJy = $derived(figureOf(result, 'noiseJy'));
  const items: LegendItem[] = $derived([
    ...KEYS.map((key, index) => ({
      label: result.tables.channels.columns[key].label,
      color: seriesColor(index),
    })),
    ...(noiseJy > 0 ? [{ label: 'Noise σ', color: LIMIT_COLOR, shape: 'dashed' } as const] : []),
  ]);

  const amplitudes: PlotSpec = (Plot) => {
    const series = KEYS.map((key) => seriesOf(result, amplitudeAxis, key));
    const levelsJy = [noiseJy, ...series.flat().map(({ y }) => y)].filter((levelJy) => levelJy > 0);
    const [lowJy, highJy] = levelsJy.length > 0 ? extent(levelsJy) : [1, 1];
    const floorJy = Math.max(lowJy, highJy / MAX_DYNAMIC_RANGE) / 2;
    return {
      height: 260,
      x: bottomAxis(result, amplitudeAxis),
      y: upAxis('Mean amplitude, Jy', {
        type: 'log',
        domain: [floorJy, 2 * highJy],

        ticks: decadesBetween(floorJy, 2 * highJy),
        tickFormat: (tick: number) => formatNumber(tick, 1),
      }),
      marks: [
        noiseJy > 0 ? Plot.ruleY([noiseJy], LIMIT_RULE) : null,
        // The calibrated data mostly follow one of the other two, so they go underneath, and wider.
        [2, 0, 1].map((index) =>
          Plot.line(series[index], {
            x: 'x',
            y: ({ y }: { y: number }) => (y >= floorJy ? y : NaN),
            stroke: seriesColor(index),
            strokeWidth: index === 2 ? 4 : 1.6,
            marker: series[index].length <= MAX_DOTS ? 'dot' : null,
            tip: index === 1,
          }),
        ),
      ],
    };
  };

  const flags: PlotSpec = (Plot) => {
    const points = seriesOf(result, flagAxis, 'flaggedPercent');
    const marker = points.length <= MAX_DOTS ? 'dot' : null;
    return {
      height: 278,
      x: bottomAxis(result, flagAxis),
      y: upAxis('Flagged, %', { domain: [0, 100] }),
      marks: [
        Plot.line(points, {
          x: 'x',
          y: 'y',
          stroke: seriesColor(3),
          strokeWidth: 2,
          marker,
          tip: true,
        }),
      ],
    };
  };
</script>

<div class="pair">
  <PlotFigure title="Amplitude" {result} spec={amplitudes} legend={{ items }}>
    {#snippet controls()}<Picker
        label="Against"
        options={AXIS_OPTIONS}
        bind:value={amplitudeAxis}
      />{/snippet}
  </PlotFigure>
  <PlotFigure title="Flagged share" {result} spec={flags}>
    {#snippet controls()}<Picker
        label="Against"
        options={AXIS_OPTIONS}
        bind:value={flagAxis}
      />{/snippet}
  </PlotFigure>
</div>
