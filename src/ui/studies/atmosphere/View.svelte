<script lang="ts">
  import { formatNumber } from '../../../formats/number-text.ts';
  import { type AtmosphereStudyValues, isLogarithmic } from '../../../studies/atmosphere/fields.ts';
  import { figureOf } from '../../../studies/result.ts';
  import TablePlot from '../../figures/TablePlot.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import { AGAINST_ELEVATION, AGAINST_FREQUENCY, AGAINST_HEIGHT, optionsOf } from './choices.ts';

  const props: ViewProps<AtmosphereStudyValues> = $props();
  const result = $derived(props.result);
  const { air, path, spectrum } = $derived(valuesOf(props));

  const HEADLINES = ['attenuationDb', 'transmissionPercent', 'brightnessK', 'refractionDeg'];

  let spectral = $state(0);
  let elevated = $state(0);
  let vertical = $state(0);

  const elevationDeg = $derived(figureOf(result, 'apparentElevationDeg'));
  const frequency = $derived(`${formatNumber(path.frequencyGHz, 7)} GHz`);
  const isInSpectrum = $derived(
    path.frequencyGHz >= spectrum.fromGHz && path.frequencyGHz <= spectrum.toGHz,
  );

  /** Scaling changes only the water: then it takes the place of the profile that it came from. */
  const profileKeys = $derived.by(() => {
    const [quantity] = AGAINST_HEIGHT[vertical].keys;
    const keys = Object.keys(result.tables.profiles.columns).filter((key) =>
      key.startsWith(quantity),
    );
    const isScaled = keys.includes(`${quantity}_own`);
    return keys.filter((key) => !isScaled || key !== `${quantity}_${air.profile}`);
  });
</script>

<FigureCards {result} keys={HEADLINES} />
<TablePlot
  {result}
  table={result.tables.spectrum}
  title="{AGAINST_FREQUENCY[spectral].label} against frequency"
  x="frequencyGHz"
  series={AGAINST_FREQUENCY[spectral].keys}
  yLabel={AGAINST_FREQUENCY[spectral].label}
  isLogX={isLogarithmic(spectrum)}
  isLogY={AGAINST_FREQUENCY[spectral].isLog}
  mark={isInSpectrum ? { value: path.frequencyGHz, label: frequency } : undefined}
>
  {#snippet controls()}<Picker
      label="Spectrum of"
      options={optionsOf(AGAINST_FREQUENCY)}
      bind:value={spectral}
    />{/snippet}
</TablePlot>
<div class="pair">
  <TablePlot
    {result}
    table={result.tables.elevations}
    title="{AGAINST_ELEVATION[elevated].label} against elevation, at {frequency}"
    x="elevationDeg"
    series={AGAINST_ELEVATION[elevated].keys}
    isLogY={AGAINST_ELEVATION[elevated].isLog}
    mark={{ value: elevationDeg, label: 'The line of sight' }}
  >
    {#snippet controls()}<Picker
        label="Curve of"
        options={optionsOf(AGAINST_ELEVATION)}
        bind:value={elevated}
      />{/snippet}
  </TablePlot>
  <TablePlot
    {result}
    table={result.tables.profiles}
    title="{AGAINST_HEIGHT[vertical].label} of the reference atmospheres"
    x="heightKm"
    series={profileKeys}
    yLabel={AGAINST_HEIGHT[vertical].label}
    isLogY={AGAINST_HEIGHT[vertical].isLog}
    isUpright
  >
    {#snippet controls()}<Picker
        label="Profile of"
        options={optionsOf(AGAINST_HEIGHT)}
        bind:value={vertical}
      />{/snippet}
  </TablePlot>
</div>
<details>
  <summary>More figures, and the ray</summary>
  <div class="stack">
    <FigureCards
      {result}
      keys={Object.keys(result.figures).filter((key) => !HEADLINES.includes(key))}
    />
    {#if elevationDeg < 89.9}
      <TablePlot
        {result}
        table={result.tables.ray}
        x="distanceKm"
        series={['heightKm', 'straightHeightKm']}
        yLabel="Height above sea level"
        caption="Both leave the antenna in the same direction. Drawn over a flattened Earth, a straight line curves upwards."
      />
    {/if}
  </div>
</details>
