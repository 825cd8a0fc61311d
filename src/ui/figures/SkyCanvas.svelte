<script lang="ts">
  import { wrap360 } from '../../physics/angles.ts';
  import type { Direction } from '../../physics/sky/site.ts';
  import DeckCanvas from './DeckCanvas.svelte';
  import Readout from './Readout.svelte';
  import { skyDeckProps } from './sky-layers.ts';
  import {
    describeDirection,
    drawSkyData,
    drawSkyOverlay,
    type SkyPicture,
  } from './sky-picture.ts';
  import { type Point, type SkyLayout, skyProjection } from './sky-projection.ts';
  import { showing } from './svg.ts';

  interface Props {
    label: string;
    picture: SkyPicture;
    layout: SkyLayout;
    widthPx: number;
    describe?: (direction: Direction) => string | null;
    onpick?: (direction: Direction) => void;
  }

  const { label, picture, layout, widthPx, describe, onpick }: Props = $props();

  const KEY_STEPS_DEG: Partial<Record<string, [azimuth: number, elevation: number]>> = {
    ArrowLeft: [-3, 0],
    ArrowRight: [3, 0],
    ArrowUp: [0, 3],
    ArrowDown: [0, -3],
  };

  const projection = $derived(skyProjection(layout, widthPx));
  let cursor: Direction | null = $state.raw(null);

  function directionOf(event: MouseEvent & { currentTarget: HTMLElement }): Direction | null {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return projection.directionAt([event.clientX - left, event.clientY - top]);
  }

  function pick(direction: Direction | null): void {
    cursor = direction;
    if (direction) onpick?.(direction);
  }

  function steer(event: KeyboardEvent): void {
    const step = KEY_STEPS_DEG[event.key];
    if (event.key === 'Enter') pick(cursor);
    if (!step) return;
    event.preventDefault();
    const { azimuthDeg, elevationDeg } = cursor ?? { azimuthDeg: 181.5, elevationDeg: 43.5 };
    cursor = {
      azimuthDeg: wrap360(azimuthDeg + step[0]),
      elevationDeg: Math.min(89, Math.max(1, elevationDeg + step[1])),
    };
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (it handles its own keys) -->
<div
  class="sky"
  role="application"
  aria-label="{label}. Arrow keys move over the sky{onpick ? ', Enter picks' : ''}."
  tabindex="0"
  style:height="{projection.heightPx}px"
  onpointermove={(event) => (cursor = directionOf(event))}
  onpointerleave={() => (cursor = null)}
  onblur={() => (cursor = null)}
  onclick={(event) => pick(directionOf(event))}
  onkeydown={steer}
>
  <DeckCanvas build={(deck) => skyDeckProps(deck, picture, projection)}>
    {#snippet fallback()}<div {@attach showing(drawSkyData(picture, projection))}></div>{/snippet}
  </DeckCanvas>
  <div
    class="overlay"
    aria-hidden="true"
    {@attach showing(drawSkyOverlay(picture, projection))}
  ></div>
  {#if cursor}
    {@const point: Point = projection.project(cursor.azimuthDeg, cursor.elevationDeg)}
    <Readout
      {point}
      {widthPx}
      text={[describe?.(cursor), describeDirection(cursor)].filter(Boolean).join('\n')}
    />
  {/if}
</div>

<style>
  .sky {
    position: relative;
    cursor: crosshair;
  }

  .overlay {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
</style>
