<!-- A map on two linear axes, with a colour bar and values on hover. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Result } from '../../studies/result.ts';
  import FigureFrame from './FigureFrame.svelte';
  import {
    drawFlatData,
    drawFlatOverlay,
    flatDeckProps,
    flatFrame,
    type FlatPicture,
  } from './flat-picture.ts';
  import type { LegendItem } from './legend.ts';
  import MapSurface from './MapSurface.svelte';
  import { drawing } from './svg.ts';

  interface Props {
    title: string;
    result: Result;
    picture: FlatPicture;
    items?: LegendItem[];
    caption?: string;
    controls?: Snippet;
    /** The readout at a place, in the units of the axes. */
    describe: (x: number, y: number) => string;
  }

  const { title, result, picture, items, caption, controls, describe }: Props = $props();

  function draw(widthPx: number): SVGElement {
    const frame = flatFrame(picture, widthPx);
    return drawing(widthPx, frame.heightPx, [
      drawFlatData(picture, frame),
      drawFlatOverlay(picture, frame),
    ]);
  }
</script>

<FigureFrame
  {title}
  {result}
  {caption}
  {controls}
  {draw}
  legend={{ scale: picture.raster?.scale, items }}
>
  {#snippet children(widthPx)}
    {@const frame = flatFrame(picture, widthPx)}
    <MapSurface
      label={title}
      {widthPx}
      heightPx={frame.heightPx}
      build={(deck) => flatDeckProps(deck, picture, frame)}
      drawData={() => drawFlatData(picture, frame)}
      overlay={drawFlatOverlay(picture, frame)}
      describe={(point) => {
        const place = frame.placeAt(point);
        return place && describe(...place);
      }}
    />
  {/snippet}
</FigureFrame>
