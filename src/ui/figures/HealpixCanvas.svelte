<script lang="ts">
  import { formatFixed, formatNumber } from '../../formats/number-text.ts';
  import { wrap360 } from '../../physics/angles.ts';
  import type { Equatorial } from '../../physics/sky/celestial.ts';
  import { ringPixel } from '../../physics/sky/healpix.ts';
  import type { ColorScale } from './colors.ts';
  import DeckCanvas from './DeckCanvas.svelte';
  import { SkyChart } from './healpix-picture.ts';
  import { pixelView } from './marks.ts';
  import Readout from './Readout.svelte';
  import { showing } from './svg.ts';

  interface Props {
    label: string;
    nside: number;
    values: ArrayLike<number>;
    scale: ColorScale;
    centreRaDeg: number;
    widthPx: number;
  }

  const { label, nside, values, scale, centreRaDeg, widthPx }: Props = $props();

  const KEY_STEP_DEG = 2;

  const chart = $derived(new SkyChart(widthPx, centreRaDeg));
  const image = $derived(chart.image(nside, values, scale));
  let cursor: Equatorial | null = $state.raw(null);

  function point({
    currentTarget,
    clientX,
    clientY,
  }: MouseEvent & { currentTarget: HTMLElement }): void {
    const box = currentTarget.getBoundingClientRect();
    cursor = chart.placeAt([clientX - box.left, clientY - box.top]);
  }

  function steer(event: KeyboardEvent): void {
    if (!event.key.startsWith('Arrow')) return;
    event.preventDefault();
    const stepDeg = (more: string, less: string): number =>
      KEY_STEP_DEG * (Number(event.key === more) - Number(event.key === less));
    const { raDeg, decDeg } = cursor ?? { raDeg: centreRaDeg, decDeg: 0 };
    cursor = {
      raDeg: wrap360(raDeg + stepDeg('ArrowLeft', 'ArrowRight')),
      decDeg: Math.max(-90, Math.min(90, decDeg + stepDeg('ArrowUp', 'ArrowDown'))),
    };
  }

  function describe(place: Equatorial): string {
    const pixel = ringPixel(nside, place);
    const where = `RA ${place.raDeg.toFixed(1)}°, Dec ${formatFixed(place.decDeg, 1)}°`;
    return `${formatNumber(values[pixel] + 0, 3)}${scale.unit}\n${where}, ring pixel ${pixel}`;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it handles its own keys) -->
<div
  class="chart"
  role="application"
  aria-label="{label}. Arrow keys move over the sky."
  tabindex="0"
  style:height="{chart.heightPx}px"
  onpointermove={point}
  onpointerdown={point}
  onpointerleave={() => (cursor = null)}
  onblur={() => (cursor = null)}
  onkeydown={steer}
>
  <DeckCanvas
    build={(deck) => ({
      ...pixelView(deck, widthPx, chart.heightPx),
      layers: [new deck.BitmapLayer({ id: 'map', image, bounds: [0, chart.heightPx, widthPx, 0] })],
    })}
  >
    {#snippet fallback()}<div {@attach showing(chart.drawImage(image))}></div>{/snippet}
  </DeckCanvas>
  <div class="grid" aria-hidden="true" {@attach showing(chart.drawGrid())}></div>
  {#if cursor}<Readout point={chart.project(cursor)} {widthPx} text={describe(cursor)} />{/if}
</div>

<style>
  .chart {
    position: relative;
    cursor: crosshair;
  }

  .grid {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
</style>
