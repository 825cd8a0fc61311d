<script lang="ts">
  import DeckCanvas from '../../figures/DeckCanvas.svelte';
  import Readout from '../../figures/Readout.svelte';
  import { showing } from '../../figures/svg.ts';
  import { drawMapData, drawMapOverlay, mapDeckProps, type MapPicture } from './map-drawing.ts';
  import type { Look, MapWindow, Point } from './map-window.ts';

  interface Props {
    picture: MapPicture;
    view: MapWindow;
    describe: (pixel: Point) => string;
    onpick: (pixel: Point) => void;
    onlook: (look: Look) => void;
  }

  const { picture, view, describe, onpick, onlook }: Props = $props();

  /** A pointer that moves less than this while it is down has clicked. */
  const DRAG_PX = 4;
  const KEY_STEP_PX = 12;
  const KEY_DIRECTIONS: Partial<Record<string, Point>> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
  };

  type MapEvent = MouseEvent & { currentTarget: HTMLElement };

  let cursor: Point | null = $state.raw(null);
  let drag: { from: Point; view: MapWindow; hasMoved: boolean } | null = null;

  const pixel = $derived(cursor && view.pixelAt(cursor));

  function pointOf(event: MapEvent): Point {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  function move(event: MapEvent): void {
    cursor = pointOf(event);
    if (!drag || event.buttons === 0) return;
    const shift: Point = [cursor[0] - drag.from[0], cursor[1] - drag.from[1]];
    drag.hasMoved ||= Math.hypot(...shift) > DRAG_PX;
    if (drag.hasMoved) onlook(drag.view.draggedBy(shift));
  }

  function click(event: MapEvent): void {
    cursor = pointOf(event);
    if (pixel && !drag?.hasMoved) onpick(pixel);
    drag = null;
  }

  /** At the edge of the frame, the map moves in place of the cursor. */
  function steer(event: KeyboardEvent): void {
    if (event.key === 'Enter' && pixel) onpick(pixel);
    const direction = KEY_DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    const [x, y] = (pixel && cursor) ?? view.project(view.middlePixel);
    const [rightPx, downPx] = direction.map((sign) => sign * KEY_STEP_PX);
    if (view.isInFrame([x + rightPx, y + downPx])) cursor = [x + rightPx, y + downPx];
    else onlook(view.draggedBy([-rightPx, -downPx]));
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it handles its own keys) -->
<div
  class="map"
  role="application"
  aria-label="Loss map. Arrow keys move over it, Enter places."
  tabindex="0"
  style:height="{view.heightPx}px"
  style:touch-action={view.look.zoom > 1 ? 'none' : 'pan-y'}
  onpointerdown={(event) => (drag = { from: pointOf(event), view, hasMoved: false })}
  onpointermove={move}
  onpointerleave={() => (cursor = null)}
  onblur={() => (cursor = null)}
  onclick={click}
  onkeydown={steer}
>
  <div
    class="layer"
    style:left="{view.frame.x}px"
    style:top="{view.frame.y}px"
    style:width="{view.frame.width}px"
    style:height="{view.frame.height}px"
  >
    <DeckCanvas build={(deck) => mapDeckProps(deck, picture, view)}>
      {#snippet fallback()}<div {@attach showing(drawMapData(picture, view))}></div>{/snippet}
    </DeckCanvas>
  </div>
  <div class="layer" aria-hidden="true" {@attach showing(drawMapOverlay(picture, view))}></div>
  {#if cursor && pixel}<Readout point={cursor} widthPx={view.widthPx} text={describe(pixel)} />{/if}
</div>

<style>
  .map {
    position: relative;
    cursor: crosshair;
    user-select: none;
  }

  .layer {
    position: absolute;
    pointer-events: none;
  }
</style>
