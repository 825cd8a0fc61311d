<script lang="ts">
  import { displayFloorDbi } from '../../../studies/blocks/antenna-models/preview.ts';
  import type { PatternsValues } from '../../../studies/patterns/fields.ts';
  import type { GainMap, MapQuestion } from '../../../studies/patterns/gain-map.ts';
  import { type ColorScale, rangeOf } from '../../figures/colors.ts';
  import DeckCanvas from '../../figures/DeckCanvas.svelte';
  import FigureFrame from '../../figures/FigureFrame.svelte';
  import type { Point } from '../../figures/marks.ts';
  import Readout from '../../figures/Readout.svelte';
  import { showing } from '../../figures/svg.ts';
  import { Answer } from '../../state/answer.svelte.ts';
  import Picker from '../../widgets/Picker.svelte';
  import type { ViewProps } from '../view.ts';
  import {
    describePoint,
    drawAxes,
    drawMap,
    imageOf,
    layoutOf,
    mapDeckProps,
  } from './map-picture.ts';

  const { session, result }: ViewProps<PatternsValues> = $props();

  const EXTENTS = [
    ['sphere', 'Whole sphere'],
    ['beam', 'Main beam'],
  ] as const;

  let picked = $state(0);
  let extent: MapQuestion['extent'] = $state('sphere');
  let cursor: Point | null = $state.raw(null);

  const names = $derived(Array.from(result.tables.antennas.columns.name.values, String));
  const index = $derived(Math.min(picked, names.length - 1));
  const answer = new Answer(async (signal) => {
    const name = names[index];
    const question: MapQuestion = { index, extent };
    const map = await session.query<GainMap>(result, 'gainMap', question, signal);
    const { min, max } = rangeOf(map.gainsDbi);
    const floorDbi = Math.max(min, displayFloorDbi(map.peakGainDbi));
    const scale: ColorScale = {
      label: 'Gain',
      unit: 'dBi',
      min: floorDbi,
      max: Math.max(max, floorDbi + 1),
    };
    return { name, map, scale, image: imageOf(map, scale) };
  });

  function pointOf(event: MouseEvent & { currentTarget: HTMLElement }): Point {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }
</script>

{#if answer.fault}<p class="fault">{answer.fault}</p>{/if}
{#if answer.value}
  {@const { name, map, scale, image } = answer.value}
  <FigureFrame
    title="Gain map: {name}"
    {result}
    legend={{ scale }}
    draw={(widthPx) => drawMap(map, image, layoutOf(widthPx))}
    caption="Seen from behind the antenna, whose axis is at azimuth 0°, elevation 0°."
  >
    {#snippet controls()}
      {#if names.length > 1}
        <Picker
          label="Map of"
          options={names.map((one, at) => [at, one] as const)}
          bind:value={() => index, (at) => (picked = at)}
        />
      {/if}
      <Picker label="Extent" options={EXTENTS} bind:value={extent} />
    {/snippet}
    {#snippet children(widthPx)}
      {@const layout = layoutOf(widthPx)}
      {@const text = cursor && describePoint(map, layout, cursor)}
      <div
        class="map"
        role="img"
        aria-label="Gain against azimuth and elevation. The table above reads it off in any direction."
        style:height="{layout.heightPx}px"
        onpointermove={(event) => (cursor = pointOf(event))}
        onpointerdown={(event) => (cursor = pointOf(event))}
        onpointerleave={() => (cursor = null)}
      >
        <DeckCanvas build={(deck) => mapDeckProps(deck, image, layout)}>
          {#snippet fallback()}<div {@attach showing(drawMap(map, image, layout))}></div>{/snippet}
        </DeckCanvas>
        <div class="axes" {@attach showing(drawAxes(map, layout))}></div>
        {#if cursor && text}<Readout point={cursor} {widthPx} {text} />{/if}
      </div>
    {/snippet}
  </FigureFrame>
{/if}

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
