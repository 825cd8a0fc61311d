<!-- The Earth with dots and lines round it, as a figure that exports. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Result } from '../../studies/result.ts';
  import FigureFrame from './FigureFrame.svelte';
  import { drawEarth, drawNight } from './globe-earth.ts';
  import {
    type GlobeCamera,
    globeMarks,
    type GlobePicture,
    type PickedDot,
    reachForKm,
  } from './globe-picture.ts';
  import GlobeCanvas from './GlobeCanvas.svelte';
  import type { LegendItem } from './legend.ts';
  import { drawMarks } from './marks.ts';
  import { drawing } from './svg.ts';

  interface Props {
    title: string;
    result: Result;
    picture: GlobePicture;
    /** Where it looks at first. */
    centre: { latitudeDeg: number; longitudeDeg: number };
    /** From the middle to the edge at first; less than the Earth's radius for a close view. */
    reachKm?: number;
    items?: LegendItem[];
    caption?: string;
    controls?: Snippet;
    describe?: (dot: PickedDot) => string | null;
    onpick?: (dot: PickedDot | null) => void;
  }

  const {
    title,
    result,
    picture,
    centre,
    reachKm = reachForKm(1300),
    items,
    caption,
    controls,
    describe,
    onpick,
  }: Props = $props();

  const MAX_HEIGHT_PX = 620;

  // As numbers, so that the user's own turning lasts until one of them really changes.
  const latitudeDeg = $derived(centre.latitudeDeg);
  const longitudeDeg = $derived(centre.longitudeDeg);
  const startReachKm = $derived(reachKm);
  let aim = $derived({ latitudeDeg, longitudeDeg, reachKm: startReachKm });

  function cameraAt(widthPx: number): GlobeCamera {
    return { ...aim, widthPx, heightPx: Math.min(widthPx, MAX_HEIGHT_PX) };
  }

  function draw(widthPx: number): SVGElement {
    const camera = cameraAt(widthPx);
    const night = picture.sunKm ? [drawNight(camera, picture.sunKm)] : [];
    return drawing(widthPx, camera.heightPx, [
      drawEarth(camera),
      ...night,
      ...drawMarks(globeMarks(picture, camera)),
    ]);
  }
</script>

<FigureFrame {title} {result} {caption} {controls} {draw} legend={{ items }}>
  {#snippet children(widthPx)}
    <GlobeCanvas
      label={title}
      {picture}
      camera={cameraAt(widthPx)}
      onmove={(moved) => (aim = moved)}
      {describe}
      {onpick}
    />
  {/snippet}
</FigureFrame>
