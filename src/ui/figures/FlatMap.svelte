<!-- A map on two linear axes, with a colour bar and values on hover. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Result } from '../../studies/result.ts';
  import DeckCanvas from './DeckCanvas.svelte';
  import FigureFrame from './FigureFrame.svelte';
  import {
    drawFlatData,
    drawFlatOverlay,
    flatDeckProps,
    type FlatFrame,
    flatFrame,
    type FlatPicture,
  } from './flat-picture.ts';
  import type { LegendItem } from './legend.ts';
  import type { Point } from './marks.ts';
  import Readout from './Readout.svelte';
  import { drawing, showing } from './svg.ts';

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

  const KEY_STEPS_PX: Partial<Record<string, Point>> = {
    ArrowLeft: [-8, 0],
    ArrowRight: [8, 0],
    ArrowUp: [0, -8],
    ArrowDown: [0, 8],
  };

  let cursor: Point | null = $state.raw(null);

  function follow(event: MouseEvent & { currentTarget: HTMLElement }): void {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    cursor = [event.clientX - left, event.clientY - top];
  }

  function steer(event: KeyboardEvent, frame: FlatFrame): void {
    const step = KEY_STEPS_PX[event.key];
    if (!step) return;
    event.preventDefault();
    const { left, top, width, height } = frame.box;
    const [x, y] = cursor ?? [left + width / 2, top + height / 2];
    if (frame.placeAt([x + step[0], y + step[1]])) cursor = [x + step[0], y + step[1]];
  }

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
    {@const place = cursor && frame.placeAt(cursor)}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it handles its own keys) -->
    <div
      class="map"
      role="application"
      aria-label="{title}. Arrow keys move over it."
      tabindex="0"
      style:height="{frame.heightPx}px"
      onpointermove={follow}
      onclick={follow}
      onpointerleave={() => (cursor = null)}
      onblur={() => (cursor = null)}
      onkeydown={(event) => steer(event, frame)}
    >
      <DeckCanvas build={(deck) => flatDeckProps(deck, picture, frame)}>
        {#snippet fallback()}<div {@attach showing(drawFlatData(picture, frame))}></div>{/snippet}
      </DeckCanvas>
      <div class="axes" aria-hidden="true" {@attach showing(drawFlatOverlay(picture, frame))}></div>
      {#if cursor && place}<Readout point={cursor} {widthPx} text={describe(...place)} />{/if}
    </div>
  {/snippet}
</FigureFrame>

<style>
  .map {
    position: relative;
    cursor: crosshair;
  }

  .axes {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
</style>
