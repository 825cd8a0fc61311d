<!-- The sky over a site, as a dome or a panorama, with a colour bar and values on hover. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Direction } from '../../physics/sky/site.ts';
  import type { Result } from '../../studies/result.ts';
  import Picker from '../widgets/Picker.svelte';
  import FigureFrame from './FigureFrame.svelte';
  import type { LegendItem } from './legend.ts';
  import { drawSkyData, drawSkyOverlay, type SkyPicture } from './sky-picture.ts';
  import { type SkyLayout, skyProjection } from './sky-projection.ts';
  import SkyCanvas from './SkyCanvas.svelte';
  import { drawing } from './svg.ts';

  interface Props {
    title: string;
    result: Result;
    picture: SkyPicture;
    items?: LegendItem[];
    caption?: string;
    controls?: Snippet;
    /** The value in a direction, for the readout. */
    describe?: (direction: Direction) => string | null;
    onpick?: (direction: Direction) => void;
  }

  const {
    title,
    result,
    picture,
    items,
    caption,
    controls: own,
    describe,
    onpick,
  }: Props = $props();

  const LAYOUTS: [SkyLayout, string][] = [
    ['dome', 'Dome'],
    ['panorama', 'Panorama'],
  ];

  let layout: SkyLayout = $state('dome');

  function draw(widthPx: number): SVGElement {
    const projection = skyProjection(layout, widthPx);
    return drawing(widthPx, projection.heightPx, [
      drawSkyData(picture, projection),
      drawSkyOverlay(picture, projection),
    ]);
  }
</script>

<FigureFrame {title} {result} {caption} {draw} legend={{ scale: picture.field?.scale, items }}>
  {#snippet controls()}
    {@render own?.()}
    <Picker label="As" options={LAYOUTS} bind:value={layout} />
  {/snippet}
  {#snippet children(widthPx)}
    <SkyCanvas label={title} {picture} {layout} {widthPx} {describe} {onpick} />
  {/snippet}
</FigureFrame>
