<!-- The cells, spectrum, patterns and footprints of a scenario. None of it needs a run. -->
<script lang="ts">
  import type { BeamsValues } from '../../../studies/beams/fields/scenario.ts';
  import type { LayoutAnswer } from '../../../studies/beams/queries/layout.ts';
  import type { Scenario } from '../../../studies/study.ts';
  import { Answer } from '../../state/answer.svelte.ts';
  import type { Session } from '../../state/session.svelte.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import GroundCells from './GroundCells.svelte';
  import PatternCuts from './PatternCuts.svelte';
  import Spectrum from './Spectrum.svelte';
  import { pickedOf, servingOptions } from './systems.ts';
  import { unrunResult } from './unrun.ts';

  interface Props {
    session: Session<BeamsValues>;
    scenario: Scenario & BeamsValues;
  }

  const { session, scenario }: Props = $props();

  let picked = $state(0);

  const result = $derived(unrunResult(scenario, session.definition.standards));
  const options = $derived(servingOptions(scenario));
  const system = $derived(options.length > 0 ? pickedOf(options, picked) : null);
  const layout = new Answer((signal) =>
    system === null ? null : session.query<LayoutAnswer>(result, 'layout', system, signal),
  );
</script>

{#if options.length > 1}<Picker label="System" {options} bind:value={picked} />{/if}
{#if layout.fault}
  <p class="fault">{layout.fault}</p>
{:else if layout.value}
  <div class="pair">
    <GroundCells {result} layout={layout.value} site={scenario.site} />
    <div class="stack">
      <Spectrum {result} spectrum={layout.value.spectrum} />
      <PatternCuts {result} cuts={layout.value.cuts} />
    </div>
  </div>
  <DataTable table={layout.value.belts} />
{:else if system !== null}
  <p class="muted">Laying out the cells…</p>
{/if}
