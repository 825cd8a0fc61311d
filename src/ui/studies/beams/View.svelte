<script lang="ts">
  import { type BeamsValues, systemLabel } from '../../../studies/beams/fields/scenario.ts';
  import { figureOf } from '../../../studies/result.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import CellMap from '../epfd/CellMap.svelte';
  import Distribution from '../epfd/Distribution.svelte';
  import TimeSeries from '../epfd/TimeSeries.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import AgainstTime from './AgainstTime.svelte';
  import BeamCounts from './BeamCounts.svelte';
  import BeamGlobe from './BeamGlobe.svelte';
  import HeatMap from './HeatMap.svelte';
  import Layout from './Layout.svelte';
  import Levels from './Levels.svelte';
  import Mitigations from './Mitigations.svelte';
  import Sizing from './Sizing.svelte';
  import { pickedOf, servingOptions } from './systems.ts';

  const props: ViewProps<BeamsValues> = $props();
  const { session, result } = $derived(props);
  const values = $derived(valuesOf(props));

  type Section = 'loss' | 'layout' | 'levels' | 'beams';

  let pickedSection: Section = $state('loss');
  let pickedSystem = $state(0);
  let pickedCell: number | null = $state(null);

  const cell = $derived(
    pickedCell !== null && pickedCell < figureOf(result, 'cellCount') ? pickedCell : null,
  );
  const hasBeams = $derived(servingOptions(values).length > 0);
  const sections: [Section, string][] = $derived([
    ['loss', 'Data loss'],
    ...(hasBeams ? [['layout', 'Cells and spectrum'] as [Section, string]] : []),
    ['levels', 'Levels'],
    ['beams', hasBeams ? 'Beams' : 'Satellites'],
  ]);
  const section = $derived(pickedOf(sections, pickedSection));
  const systems = $derived(
    values.systems.map((one, index) => [index, systemLabel(one, index)] as const),
  );
  const system = $derived(pickedOf(systems, pickedSystem));
</script>

<FigureCards {result} keys={['dataLossPercent', 'marginDb', 'servedPercent', 'thresholdDbwM2']} />

{#if hasBeams}<Mitigations {session} {result} />{/if}

<div class="row sections" role="group" aria-label="Parts of the result">
  {#each sections as [key, label] (key)}
    <button aria-pressed={section === key} onclick={() => (pickedSection = key)}>{label}</button>
  {/each}
</div>

{#if section === 'loss'}
  <div class="pair">
    <CellMap {result} grid={values.grid} {cell} onpick={(picked) => (pickedCell = picked)} />
    <div class="stack">
      <Distribution {result} noun="observation" />
      {#if cell === null}
        <DataTable table={result.tables.observations} visibleRows={5} />
      {:else}
        <TimeSeries {session} {result} {cell} noun="Observation" />
      {/if}
    </div>
  </div>
  {#if systems.length > 1}<DataTable table={result.tables.systems} />{/if}
{:else if section === 'layout'}
  <Layout {session} scenario={values} />
{:else if section === 'levels'}
  <Levels {session} {result} />
  <div class="pair">
    <HeatMap
      {result}
      {values}
      table={result.tables.powerHeat}
      across="Elevation of the telescope"
      up="Received power"
    />
    <HeatMap
      {result}
      {values}
      table={result.tables.satelliteHeat}
      across="Elevation of the satellite"
      up="PFD"
    />
  </div>
{:else}
  {@const isServing = values.systems[system].emission.kind === 'beams'}
  {#if systems.length > 1}<Picker label="System" options={systems} bind:value={pickedSystem} />{/if}
  <div class="pair">
    {#key system}<BeamGlobe {session} scenario={values} {system} />{/key}
    <div class="stack">
      <AgainstTime {result} {values} {system} />
      {#if isServing}<BeamCounts {result} {system} />{/if}
    </div>
  </div>
  {#if isServing}
    <DataTable table={result.tables.service} />
    <div class="pair">
      <Sizing {result} {values} {system} />
      <DataTable
        table={result.tables.beamsNeeded}
        keys={['name', 'policy', 'beams', 'steps']}
        formats={{ beams: (beams) => String(beams ?? `over ${values.sizing.maxBeams}`) }}
      />
    </div>
  {/if}
{/if}

<style>
  .sections [aria-pressed='true'] {
    border-color: var(--accent);
    font-weight: 600;
  }
</style>
