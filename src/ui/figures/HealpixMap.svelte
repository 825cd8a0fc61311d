<!-- A HEALPix map of the whole sky, with a colour bar and values on hover. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatFixed, formatNumber } from '../../formats/number-text.ts';
  import type { Equatorial } from '../../physics/sky/celestial.ts';
  import { ringPixel } from '../../physics/sky/healpix.ts';
  import type { Result } from '../../studies/result.ts';
  import type { ColorScale } from './colors.ts';
  import FigureFrame from './FigureFrame.svelte';
  import { SkyChart } from './healpix-picture.ts';
  import MapSurface from './MapSurface.svelte';
  import { pixelView } from './marks.ts';
  import { drawing } from './svg.ts';

  interface Props {
    title: string;
    result: Result;
    nside: number;
    /** In ring order. */
    values: ArrayLike<number>;
    scale: ColorScale;
    centreRaDeg: number;
    caption?: string;
    controls?: Snippet;
  }

  const { title, result, nside, values, scale, centreRaDeg, caption, controls }: Props = $props();

  function describe(place: Equatorial | null): string | null {
    if (!place) return null;
    const pixel = ringPixel(nside, place);
    const where = `RA ${place.raDeg.toFixed(1)}°, Dec ${formatFixed(place.decDeg, 1)}°`;
    return `${formatNumber(values[pixel] + 0, 3)}${scale.unit}\n${where}, ring pixel ${pixel}`;
  }

  function draw(widthPx: number): SVGElement {
    const chart = new SkyChart(widthPx, centreRaDeg);
    const layers = [chart.drawImage(chart.image(nside, values, scale)), chart.drawGrid()];
    return drawing(widthPx, chart.heightPx, layers);
  }
</script>

<FigureFrame {title} {result} {caption} {controls} {draw} legend={{ scale }}>
  {#snippet children(widthPx)}
    {@const chart = new SkyChart(widthPx, centreRaDeg)}
    {@const { heightPx } = chart}
    {@const image = chart.image(nside, values, scale)}
    <MapSurface
      label={title}
      {widthPx}
      {heightPx}
      build={(deck) => ({
        ...pixelView(deck, widthPx, heightPx),
        layers: [new deck.BitmapLayer({ id: 'map', image, bounds: [0, heightPx, widthPx, 0] })],
      })}
      drawData={() => chart.drawImage(image)}
      overlay={chart.drawGrid()}
      describe={(point) => describe(chart.placeAt(point))}
    />
  {/snippet}
</FigureFrame>
