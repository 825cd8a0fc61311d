<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatFixed, formatNumber } from '../../../formats/number-text.ts';
  import { positionAt } from '../../../physics/interferometry/sources.ts';
  import type { Equatorial } from '../../../physics/sky/celestial.ts';
  import type { Result } from '../../../studies/result.ts';
  import DeckCanvas from '../../figures/DeckCanvas.svelte';
  import FigureFrame from '../../figures/FigureFrame.svelte';
  import { pixelView } from '../../figures/marks.ts';
  import Readout from '../../figures/Readout.svelte';
  import { drawing, showing } from '../../figures/svg.ts';
  import {
    drawImageAxes,
    drawImageData,
    imageBox,
    type ImagePicture,
    paintImage,
  } from './image-picture.ts';

  interface Props {
    title: string;
    result: Result;
    picture: ImagePicture;
    target: Equatorial;
    caption: string;
    controls: Snippet;
  }

  const { title, result, picture, target, caption, controls }: Props = $props();

  const image = $derived(paintImage(picture));
  let cursor: { point: [number, number]; text: string } | null = $state.raw(null);

  function hover(event: PointerEvent & { currentTarget: HTMLElement }, widthPx: number): void {
    const { pixels, pixelSize, values, scale } = picture;
    const { leftPx, topPx, sidePx } = imageBox(widthPx);
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const point: [number, number] = [event.clientX - left, event.clientY - top];
    const x = Math.floor(((point[0] - leftPx) / sidePx) * pixels);
    const y = Math.floor(((point[1] - topPx) / sidePx) * pixels);
    const value = x >= 0 && x < pixels ? values[y * pixels + x] : NaN;
    cursor = null;
    if (!Number.isFinite(value)) return;
    const { raDeg, decDeg } = positionAt(
      (pixels / 2 - x) * pixelSize,
      (pixels / 2 - y) * pixelSize,
      target,
    );
    const place = `RA ${formatFixed(raDeg, 4)}°, Dec ${formatFixed(decDeg, 4)}°`;
    cursor = { point, text: `${formatNumber(value, 3)} ${scale.unit}\n${place}` };
  }

  function draw(widthPx: number): SVGElement {
    return drawing(widthPx, imageBox(widthPx).heightPx, [
      drawImageData(picture, widthPx),
      drawImageAxes(picture, widthPx),
    ]);
  }
</script>

<FigureFrame {title} {result} {caption} {controls} {draw} legend={{ scale: picture.scale }}>
  {#snippet children(widthPx)}
    {@const { leftPx, topPx, sidePx, heightPx } = imageBox(widthPx)}
    <div
      class="image"
      role="img"
      aria-label={title}
      style:height="{heightPx}px"
      onpointermove={(event) => hover(event, widthPx)}
      onpointerleave={() => (cursor = null)}
    >
      <DeckCanvas
        build={(deck) => ({
          ...pixelView(deck, widthPx, heightPx),
          layers: [
            new deck.BitmapLayer({
              id: 'image',
              image,
              bounds: [leftPx, topPx + sidePx, leftPx + sidePx, topPx],
            }),
          ],
        })}
      >
        {#snippet fallback()}<div
            {@attach showing(drawImageData(picture, widthPx))}
          ></div>{/snippet}
      </DeckCanvas>
      <div class="axes" {@attach showing(drawImageAxes(picture, widthPx))}></div>
      {#if cursor}<Readout {widthPx} {...cursor} />{/if}
    </div>
  {/snippet}
</FigureFrame>

<style>
  .image {
    position: relative;
    cursor: crosshair;
  }

  .axes {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
</style>
