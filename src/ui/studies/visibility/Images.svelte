<script lang="ts">
  import { figureOf, type Result } from '../../../studies/result.ts';
  import type { VisibilityValues } from '../../../studies/visibility/fields.ts';
  import { type ColorScale, rangeOf } from '../../figures/colors.ts';
  import Picker from '../../widgets/Picker.svelte';
  import DirtyImage from './DirtyImage.svelte';

  const { result, values }: { result: Result; values: VisibilityValues } = $props();

  const SHOWN = {
    withInterference: [
      'Unflagged',
      'With interference',
      'The same data, with the interference left in.',
    ],
    afterFlagging: [
      'After ideal flagging',
      'With interference, flagged',
      'What an ideal flagger leaves. It has less data, so its side lobes differ.',
    ],
    interferenceAlone: [
      'Interference alone',
      'Interference alone',
      'The difference between the images with and without it.',
    ],
  };
  type Shown = keyof typeof SHOWN;

  const LAYERS = Object.entries(SHOWN).map(([key, [label]]) => [key as Shown, label] as const);
  const SCALES = [
    ['shared', 'The same for both'],
    ['own', 'Each its own'],
  ] as const;

  let shown: Shown = $state('withInterference');
  let scaling: (typeof SCALES)[number][0] = $state('shared');

  /** A result from a file has null for NaN. */
  function pixelsOf(key: string): Float32Array {
    return Float32Array.from(result.grids[key].values, (value: number | null) => value ?? NaN);
  }

  function scaleOf(pixels: Float32Array): ColorScale {
    return { label: 'Brightness', unit: 'Jy/beam', ramp: 'inferno', ...rangeOf(pixels) };
  }

  const clean = $derived(pixelsOf('withoutInterference'));
  const other = $derived(pixelsOf(shown));
  const isSkyEmpty = $derived(figureOf(result, 'meanSkyJy') === 0);
  const isEmpty = $derived(other.every(Number.isNaN));
</script>

<div class="pair images">
  <DirtyImage
    title="Without interference"
    {result}
    values={clean}
    scale={scaleOf(clean)}
    target={values.observation}
    caption="The dirty image of {isSkyEmpty
      ? 'the noise'
      : 'sky and noise'}: calibrated, naturally weighted, not corrected for the primary beam."
  >
    {#snippet controls()}<Picker
        label="Colour scale"
        options={SCALES}
        bind:value={scaling}
      />{/snippet}
  </DirtyImage>
  <DirtyImage
    title={SHOWN[shown][1]}
    {result}
    values={other}
    scale={scaleOf(scaling === 'shared' ? clean : other)}
    target={values.observation}
    caption={isEmpty ? 'No visibilities are left to image.' : SHOWN[shown][2]}
  >
    {#snippet controls()}<Picker label="Show" options={LAYERS} bind:value={shown} />{/snippet}
  </DirtyImage>
</div>

<style>
  .images {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 320px), 1fr));
  }
</style>
