<!-- A globe that turns by dragging or by the arrow keys, and zooms by its buttons or + and −. -->
<script lang="ts">
  import { DEG_PER_RAD } from '../../physics/angles.ts';
  import { EARTH_RADIUS_KM } from '../../physics/constants.ts';
  import DeckCanvas from './DeckCanvas.svelte';
  import { drawEarth, drawNight } from './globe-earth.ts';
  import {
    type GlobeCamera,
    globeDotAt,
    globeMarks,
    type GlobePicture,
    type PickedDot,
    pxPerKm,
  } from './globe-picture.ts';
  import { drawMarks, markLayers, pixelView, type Point } from './marks.ts';
  import Readout from './Readout.svelte';
  import { drawing, showing } from './svg.ts';

  interface Props {
    label: string;
    picture: GlobePicture;
    camera: GlobeCamera;
    onmove: (camera: GlobeCamera) => void;
    describe?: (dot: PickedDot) => string | null;
    onpick?: (dot: PickedDot | null) => void;
  }

  const { label, picture, camera, onmove, describe, onpick }: Props = $props();

  const ZOOM_STEP = 1.4;
  const REACH_LIMITS_KM = [300, 500_000];
  const KEY_STEP_PX = 25;
  const DRAG_START_PX = 4;

  let hovered: Point | null = $state.raw(null);
  let drag: { from: Point; camera: GlobeCamera; hasMoved: boolean } | null = null;

  const readout = $derived.by(() => {
    const dot = hovered && describe ? globeDotAt(picture, camera, hovered) : null;
    return dot && describe?.(dot);
  });

  function pointOf(event: PointerEvent & { currentTarget: HTMLElement }): Point {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  function turn(from: GlobeCamera, rightPx: number, downPx: number): void {
    const degPerPx = DEG_PER_RAD / Math.max(80, EARTH_RADIUS_KM * pxPerKm(from));
    const latitudeDeg = Math.min(90, Math.max(-90, from.latitudeDeg + downPx * degPerPx));
    onmove({ ...from, latitudeDeg, longitudeDeg: from.longitudeDeg - rightPx * degPerPx });
  }

  function zoom(factor: number): void {
    const [least, most] = REACH_LIMITS_KM;
    onmove({ ...camera, reachKm: Math.min(most, Math.max(least, camera.reachKm / factor)) });
  }

  function move(point: Point): void {
    hovered = drag ? null : point;
    if (!drag) return;
    const [rightPx, downPx] = [point[0] - drag.from[0], point[1] - drag.from[1]];
    drag.hasMoved ||= Math.hypot(rightPx, downPx) > DRAG_START_PX;
    if (drag.hasMoved) turn(drag.camera, rightPx, downPx);
  }

  function release(point: Point): void {
    if (drag && !drag.hasMoved) onpick?.(globeDotAt(picture, camera, point));
    drag = null;
  }

  function steer(event: KeyboardEvent): void {
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => turn(camera, KEY_STEP_PX, 0),
      ArrowRight: () => turn(camera, -KEY_STEP_PX, 0),
      ArrowUp: () => turn(camera, 0, KEY_STEP_PX),
      ArrowDown: () => turn(camera, 0, -KEY_STEP_PX),
      '+': () => zoom(ZOOM_STEP),
      '-': () => zoom(1 / ZOOM_STEP),
    };
    if (!actions[event.key] || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    actions[event.key]?.();
  }
</script>

<div class="globe" style:height="{camera.heightPx}px">
  <div class="layer" aria-hidden="true" {@attach showing(drawEarth(camera))}></div>
  {#if picture.sunKm}
    <div class="layer" aria-hidden="true" {@attach showing(drawNight(camera, picture.sunKm))}></div>
  {/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it handles its own keys) -->
  <div
    class="layer grip"
    role="application"
    aria-label="{label}. Arrow keys turn it."
    tabindex="0"
    onpointerdown={(event) => {
      event.currentTarget.setPointerCapture(event.pointerId);
      drag = { from: pointOf(event), camera, hasMoved: false };
    }}
    onpointermove={(event) => move(pointOf(event))}
    onpointerup={(event) => release(pointOf(event))}
    onpointercancel={() => (drag = null)}
    onpointerleave={() => (hovered = null)}
    onkeydown={steer}
  >
    <DeckCanvas
      build={(deck) => ({
        ...pixelView(deck, camera.widthPx, camera.heightPx),
        layers: markLayers(deck, globeMarks(picture, camera)),
      })}
    >
      {#snippet fallback()}
        <div
          {@attach showing(
            drawing(camera.widthPx, camera.heightPx, drawMarks(globeMarks(picture, camera))),
          )}
        ></div>
      {/snippet}
    </DeckCanvas>
  </div>
  <div class="zoom">
    <button aria-label="Zoom in" onclick={() => zoom(ZOOM_STEP)}>+</button>
    <button aria-label="Zoom out" onclick={() => zoom(1 / ZOOM_STEP)}>−</button>
  </div>
  {#if hovered && readout}<Readout point={hovered} widthPx={camera.widthPx} text={readout} />{/if}
</div>

<style>
  .globe {
    position: relative;
  }

  .layer {
    position: absolute;
    inset: 0;
  }

  .grip {
    cursor: grab;
    touch-action: pan-y;
  }

  .zoom {
    position: absolute;
    top: 6px;
    right: 6px;
    display: grid;
    gap: 4px;
  }

  .zoom button,
  .zoom button:hover:enabled {
    width: 28px;
    min-height: 28px;
    padding: 0;
    background: #1b2436;
    color: #ffffff;
  }
</style>
