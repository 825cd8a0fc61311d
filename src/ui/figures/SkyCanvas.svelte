<script lang="ts">
  import { wrap360 } from '../../physics/angles.ts';
  import type { Direction } from '../../physics/sky/site.ts';
  import MapSurface from './MapSurface.svelte';
  import { skyDeckProps } from './sky-layers.ts';
  import {
    describeDirection,
    drawSkyData,
    drawSkyOverlay,
    type SkyPicture,
  } from './sky-picture.ts';
  import { type Point, type SkyLayout, skyProjection } from './sky-projection.ts';

  interface Props {
    label: string;
    picture: SkyPicture;
    layout: SkyLayout;
    widthPx: number;
    describe?: (direction: Direction) => string | null;
    onpick?: (direction: Direction) => void;
  }

  const { label, picture, layout, widthPx, describe, onpick }: Props = $props();

  const STEP_DEG = 3;
  const START = { azimuthDeg: 181.5, elevationDeg: 43.5 };

  const projection = $derived(skyProjection(layout, widthPx));

  function textAt(point: Point): string | null {
    const direction = projection.directionAt(point);
    if (!direction) return null;
    return [describe?.(direction), describeDirection(direction)].filter(Boolean).join('\n');
  }

  function pick(point: Point): void {
    const direction = projection.directionAt(point);
    if (direction) onpick?.(direction);
  }

  /** On the sky, the keys go along azimuth and elevation. */
  function move(from: Point | null, [right, down]: Point): Point {
    const { azimuthDeg, elevationDeg } = (from && projection.directionAt(from)) ?? START;
    return projection.project(
      wrap360(azimuthDeg + STEP_DEG * right),
      Math.min(89, Math.max(1, elevationDeg - STEP_DEG * down)),
    );
  }
</script>

<MapSurface
  {label}
  {widthPx}
  heightPx={projection.heightPx}
  build={(deck) => skyDeckProps(deck, picture, projection)}
  drawData={() => drawSkyData(picture, projection)}
  overlay={drawSkyOverlay(picture, projection)}
  describe={textAt}
  onpick={onpick && pick}
  {move}
/>
