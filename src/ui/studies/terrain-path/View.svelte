<script lang="ts">
  import { figureOf, rowCount, type Table } from '../../../studies/result.ts';
  import type { PathValues } from '../../../studies/terrain-path/fields.ts';
  import { SWEEP_LABELS, type SweepKey } from '../../../studies/terrain-path/labels.ts';
  import { Answer } from '../../state/answer.svelte.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import TableExport from '../../widgets/TableExport.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import LossPlot from './LossPlot.svelte';
  import ProfilePlot from './ProfilePlot.svelte';

  const props: ViewProps<PathValues> = $props();
  const result = $derived(props.result);
  const values = $derived(valuesOf(props));

  let swept: SweepKey = $state('frequencyGHz');

  const sweep = new Answer((signal) => props.session.query<Table>(result, 'sweep', swept, signal));
  const requiredDb = $derived(figureOf(result, 'requiredLossDb'));
  const isGenerated = $derived(values.terrain.kind === 'generated' && !values.profile.file);
</script>

<FigureCards
  {result}
  keys={['lossDb', 'marginDb', 'separationKm', 'requiredLossDb', 'thresholdDbw']}
/>
<ProfilePlot {result} title={isGenerated ? 'Profile, over generated terrain' : 'Profile'} />
<div class="pair">
  {#if rowCount(result.tables.along) > 1}
    <LossPlot
      {result}
      table={result.tables.along}
      {requiredDb}
      caption="The transmitter is moved along the path. Below the dashed line it breaks the limit."
    />
  {/if}
  {#if sweep.value}
    {@const table = sweep.value}
    <LossPlot
      {result}
      {table}
      requiredDb={'frequencyGHz' in table.columns ? undefined : requiredDb}
      isLogarithmic
      caption="The whole path, with all else as it is."
    >
      {#snippet controls()}
        <Picker
          label="Sweep"
          options={Object.entries(SWEEP_LABELS) as [SweepKey, string][]}
          bind:value={swept}
        />
        <TableExport {result} {table} />
      {/snippet}
    </LossPlot>
  {:else if sweep.fault}
    <p class="fault">{sweep.fault}</p>
  {/if}
</div>
<div class="pair">
  <DataTable table={result.tables.mechanisms} />
  <DataTable table={result.tables.ends} />
</div>
<details>
  <summary>More figures</summary>
  <div class="stack">
    <FigureCards {result} keys={['receivedDbw', 'annualPercent']} />
    <DataTable table={result.tables.details} visibleRows={16} />
  </div>
</details>
