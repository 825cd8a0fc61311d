<!-- A map laid out in pixels: its data, its axes over them, and a readout by pointer or arrow keys. -->
<script lang="ts">
  import type { DeckProps, View } from '@deck.gl/core';
  import type * as DeckModule from './deck.ts';
  import DeckCanvas from './DeckCanvas.svelte';
  import type { Point } from './marks.ts';
  import Readout from './Readout.svelte';
  import { showing } from './svg.ts';

  interface Props {
    label: string;
    widthPx: number;
    heightPx: number;
    build: (deck: typeof DeckModule) => DeckProps<View>;
    /** The same data as `build` gives, for a browser without WebGL. */
    drawData: () => SVGElement;
    overlay: SVGElement;
    /** Null off the map. */
    describe: (point: Point) => string | null;
    /** On a click, or on Enter. */
    onpick?: (point: Point) => void;
    /** Where an arrow key takes the cursor, which may be nowhere yet. Default: a few pixels on. */
    move?: (from: Point | null, step: Point) => Point;
  }

  const {
    label,
    widthPx,
    heightPx,
    build,
    drawData,
    overlay,
    describe,
    onpick,
    move = nudge,
  }: Props = $props();

  /** To the right, and down. */
  const KEY_STEPS: Partial<Record<string, Point>> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
  };

  const STEP_PX = 8;

  let cursor = $state.raw<Point | null>(null);

  const text = $derived(cursor && describe(cursor));

  function follow(event: MouseEvent & { currentTarget: HTMLElement }): void {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    cursor = [event.clientX - left, event.clientY - top];
  }

  function nudge(from: Point | null, [right, down]: Point): Point {
    const [x, y] = from ?? [widthPx / 2, heightPx / 2];
    return [x + STEP_PX * right, y + STEP_PX * down];
  }

  function steer(event: KeyboardEvent): void {
    if (event.key === 'Enter' && cursor) onpick?.(cursor);
    const step = KEY_STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const next = move(text ? cursor : null, step);
    if (describe(next)) cursor = next;
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it handles its own keys) -->
<div
  class="map"
  role="application"
  aria-label="{label}. Arrow keys move over it{onpick ? ', Enter picks' : ''}."
  tabindex="0"
  style:height="{heightPx}px"
  onpointermove={follow}
  onclick={(event) => {
    follow(event);
    if (cursor) onpick?.(cursor);
  }}
  onpointerleave={() => (cursor = null)}
  onblur={() => (cursor = null)}
  onkeydown={steer}
>
  <DeckCanvas {build}>
    {#snippet fallback()}<div {@attach showing(drawData())}></div>{/snippet}
  </DeckCanvas>
  <div class="overlay" aria-hidden="true" {@attach showing(overlay)}></div>
  {#if cursor && text}<Readout point={cursor} {widthPx} {text} />{/if}
</div>

<style>
  .map {
    position: relative;
    cursor: crosshair;
  }

  .overlay {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
</style>
