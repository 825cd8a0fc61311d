<script lang="ts">
  import type { EpfdValues } from '../../../studies/epfd/fields.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import CellMap from './CellMap.svelte';
  import Distribution from './Distribution.svelte';
  import TimeSeries from './TimeSeries.svelte';

  const props: ViewProps<EpfdValues> = $props();
  const result = $derived(props.result);
  const values = $derived(valuesOf(props));

  let pickedCell: number | null = $state(null);

  const cell = $derived(
    pickedCell !== null && pickedCell < result.tables.cells.columns.cell.values.length
      ? pickedCell
      : null,
  );
</script>

<FigureCards {result} keys={['dataLossPercent', 'marginDb', 'maxEmission', 'thresholdDbwM2']} />
<div class="pair">
  <CellMap {result} grid={values.grid} {cell} onpick={(picked) => (pickedCell = picked)} />
  <div class="stack">
    <Distribution {result} />
    <TimeSeries session={props.session} {result} {cell} />
  </div>
</div>
<DataTable table={result.tables.systems} />
{#if result.tables.thresholds.columns.name.values.length > 1}
  <DataTable table={result.tables.thresholds} formats={{ frequencyMHz: String }} />
{/if}
<details>
  <summary>More figures, and each iteration</summary>
  <div class="stack">
    <FigureCards
      {result}
      keys={[
        'percentileDbwM2',
        'meanDbwM2',
        'maxDbwM2',
        'maxEirpDbw',
        'maxFieldAt10mDbuvM',
        'maxGainDbi',
        'beamwidthDeg',
        'cellCount',
        'cellsOverAllowance',
      ]}
    />
    <DataTable table={result.tables.iterations} />
  </div>
</details>
