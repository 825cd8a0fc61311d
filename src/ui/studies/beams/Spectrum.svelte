<script lang="ts">
  import { formatFixed } from '../../../formats/number-text.ts';
  import { extent } from '../../../physics/statistics.ts';
  import type { SpectrumPicture } from '../../../studies/beams/queries/layout.ts';
  import type { Result } from '../../../studies/result.ts';
  import { acrossAxis, upAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { slotColor } from './colors.ts';

  const { result, spectrum }: { result: Result; spectrum: SpectrumPicture } = $props();

  const EMITTED_COLOR = '#7d8594';
  const RESPONSE_COLOR = '#b666d2';

  const items: LegendItem[] = [
    { label: 'Channels in use, by slot', color: slotColor(0), shape: 'dot' },
    { label: 'Emitted', color: EMITTED_COLOR },
    { label: 'Receiver', color: RESPONSE_COLOR, shape: 'dashed' },
    { label: 'Leakage received', color: LIMIT_COLOR },
  ];

  const weights = $derived(
    spectrum.slotWeightsDb.map((levelDb) =>
      Number.isFinite(levelDb) ? `${formatFixed(levelDb, 1)} dB` : 'nothing',
    ),
  );
  const caption = $derived(
    `Received of a beam's power per channel${weights.length > 1 ? ', slot by slot' : ''}: ${weights.join(', ')}.` +
      (spectrum.cutoffWarning ? ` Note that ${spectrum.cutoffWarning}` : ''),
  );

  const spec: PlotSpec = (Plot) => {
    const { samples, channels, channelMHz } = spectrum;
    const [lowestDb] = extent(samples.map(({ emittedDb }) => emittedDb));
    const floorDb = Math.max(-160, Math.min(-40, lowestDb - 10));
    const shown =
      (key: 'emittedDb' | 'responseDb' | 'receivedDb') => (sample: (typeof samples)[number]) =>
        Math.max(floorDb, sample[key]);
    const x = 'frequencyMHz';
    return {
      height: 230,
      x: acrossAxis('Frequency, MHz', { tickFormat: String }),
      y: upAxis('Spectral density, dB over that in a channel', { domain: [floorDb, 5] }),
      marks: [
        Plot.rect(
          channels.filter(({ isOn }) => isOn),
          {
            x1: ({ centreMHz }) => centreMHz - 0.47 * channelMHz,
            x2: ({ centreMHz }) => centreMHz + 0.47 * channelMHz,
            y1: floorDb,
            y2: 0,
            fill: ({ slot }) => slotColor(slot),
            fillOpacity: 0.45,
            title: ({ channel, slot, leakageDb }) =>
              `Channel ${channel}, slot ${slot}\nLeakage ${formatFixed(leakageDb, 1)} dB`,
            tip: true,
          },
        ),
        Plot.areaY(samples, { x, y1: floorDb, y2: shown('receivedDb'), fill: LIMIT_COLOR }),
        Plot.line(samples, { x, y: shown('emittedDb'), stroke: EMITTED_COLOR }),
        Plot.line(samples, {
          x,
          y: shown('responseDb'),
          stroke: RESPONSE_COLOR,
          strokeDasharray: '5 3',
        }),
      ],
    };
  };
</script>

<PlotFigure title="Spectrum and leakage" {result} {spec} legend={{ items }} {caption} />
