<script lang="ts">
  import { formatNumber } from '../../formats/number-text.ts';
  import { isClose } from '../../physics/statistics.ts';
  import { describeProvenance, numbersOf, type Result } from '../../studies/result.ts';
  import { SWEPT_KEY } from '../../studies/sweep.ts';
  import TablePlot from '../figures/TablePlot.svelte';
  import DataTable from '../widgets/DataTable.svelte';
  import Picker from '../widgets/Picker.svelte';
  import TableExport from '../widgets/TableExport.svelte';
  import WarningList from '../widgets/WarningList.svelte';

  const { result, isLogarithmic }: { result: Result; isLogarithmic: boolean } = $props();

  let picked: string | null = $state(null);

  const table = $derived(result.tables.sweep);
  const keys = $derived(Object.keys(table.columns).filter((key) => key !== SWEPT_KEY));
  const moving = $derived(
    keys.filter((key) => {
      const values = numbersOf(table, key);
      return values.some((value) => !Object.is(value, values[0]) && !isClose(value, values[0]));
    }),
  );
  const key = $derived(picked ?? moving.at(0) ?? keys[0]);
  const options = $derived(
    keys.map((one) => {
      const { label, unit } = table.columns[one];
      return [one, unit ? `${label}, ${unit}` : label] as const;
    }),
  );
</script>

<WarningList warnings={result.warnings} />
{#if keys.length > 0}
  <TablePlot
    {result}
    {table}
    title="{table.columns[key].label} against {table.columns[SWEPT_KEY].label}"
    x={SWEPT_KEY}
    series={[key]}
    isLogX={isLogarithmic}
    hasDots
  >
    {#snippet controls()}
      <Picker label="Plot" {options} bind:value={() => key, (other) => (picked = other)} />
      <TableExport {result} {table} />
    {/snippet}
  </TablePlot>
{/if}
<DataTable
  table={{ ...table, label: 'The figures that change' }}
  keys={[SWEPT_KEY, ...moving]}
  formats={{ [SWEPT_KEY]: (value) => formatNumber(Number(value), 9) }}
/>
<p class="muted" data-provenance>{describeProvenance(result.provenance)}</p>
