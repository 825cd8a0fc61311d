<script lang="ts">
  import { formatFixed } from '../../../formats/number-text.ts';
  import { wrap180 } from '../../../physics/angles.ts';
  import { transmitterPlace } from '../../../studies/ground/link.ts';
  import { figureOf } from '../../../studies/result.ts';
  import type { ZoneValues } from '../../../studies/zone/fields.ts';
  import { mapGridOf, zoneOutline } from '../../../studies/zone/outline.ts';
  import { LIMIT_COLOR } from '../../figures/colors.ts';
  import FigureFrame from '../../figures/FigureFrame.svelte';
  import type { Legend } from '../../figures/legend.ts';
  import { drawing } from '../../figures/svg.ts';
  import Picker from '../../widgets/Picker.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import { drawMapData, drawMapOverlay, type MapPicture } from './map-drawing.ts';
  import { describePixel, MAP_LAYERS, mapImageOf, type MapLayer } from './map-picture.ts';
  import { type Look, MapWindow, MAX_ZOOM, type Point, WHOLE_MAP } from './map-window.ts';
  import MapCanvas from './MapCanvas.svelte';

  const props: ViewProps<ZoneValues> = $props();
  const result = $derived(props.result);
  const values = $derived(valuesOf(props));

  const ENDS = [
    ['transmitter', 'the transmitter'],
    ['observatory', 'the observatory'],
  ] as const;
  /** To about a metre. */
  const DECIMALS = 5;

  let layer: MapLayer = $state('lossDb');
  let end: (typeof ENDS)[number][0] = $state('transmitter');
  let look: Look = $state.raw(WHOLE_MAP);

  const grid = $derived(mapGridOf(result));
  const image = $derived(mapImageOf(result, layer));
  const outline = $derived(zoneOutline(result));
  const picture: MapPicture = $derived({
    canvas: image.canvas,
    outline,
    marks: [
      { label: 'Telescope', place: values.site },
      { label: 'Transmitter', place: transmitterPlace(values) },
    ],
  });

  const legend: Legend = $derived.by(() => {
    const value = figureOf(result, 'requiredLossDb');
    const label = `Zone: loss below ${formatFixed(value, 1)} dB`;
    if (image.scale && layer === 'lossDb')
      return { scale: { ...image.scale, mark: { value, label } } };
    return { scale: image.scale, items: [{ label, color: LIMIT_COLOR }] };
  });

  function draw(widthPx: number): SVGElement {
    const view = new MapWindow(grid, widthPx, look);
    return drawing(widthPx, view.heightPx, [
      drawMapData(picture, view),
      drawMapOverlay(picture, view),
    ]);
  }

  function place(pixel: Point): void {
    const { latitudeDeg, longitudeDeg } = grid.placeOf(...pixel);
    const clicked = {
      latitudeDeg: Number(latitudeDeg.toFixed(DECIMALS)),
      longitudeDeg: Number(wrap180(longitudeDeg).toFixed(DECIMALS)),
    };
    const { draft } = props.session;
    // A moved observatory is no longer the one that its name and its horizon mask belong to.
    const site =
      end === 'observatory' ? { ...draft.site, ...clicked, name: '', horizon: null } : draft.site;
    const transmitter = end === 'transmitter' ? clicked : transmitterPlace(draft);
    props.session.edit({ ...draft, site, position: { kind: 'coordinates', ...transmitter } });
  }

  function zoomBy(factor: number): void {
    look = { ...look, zoom: factor * look.zoom };
  }
</script>

<FigureFrame
  title={values.terrain.kind === 'generated' ? 'Loss map, over generated terrain' : 'Loss map'}
  {result}
  {legend}
  {draw}
  caption="Each pixel is the loss from a transmitter standing there. Inside the red line it is too little."
>
  {#snippet controls()}
    <Picker label="Show" options={MAP_LAYERS} bind:value={layer} />
    <Picker label="A click places" options={ENDS} bind:value={end} />
    <span class="row">
      <button aria-label="Zoom in" disabled={look.zoom >= MAX_ZOOM} onclick={() => zoomBy(2)}>
        +
      </button>
      <button aria-label="Zoom out" disabled={look.zoom <= 1} onclick={() => zoomBy(0.5)}>−</button>
    </span>
  {/snippet}
  {#snippet children(widthPx)}
    <MapCanvas
      {picture}
      view={new MapWindow(grid, widthPx, look)}
      describe={(pixel) => describePixel(result, ...pixel)}
      onpick={place}
      onlook={(moved) => (look = moved)}
    />
  {/snippet}
</FigureFrame>
