<script lang="ts">
  import type { PatternsValues } from '../../../studies/patterns/fields.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import type { ViewProps } from '../view.ts';
  import Cuts from './Cuts.svelte';
  import GainMap from './GainMap.svelte';

  const { session, result }: ViewProps<PatternsValues> = $props();

  const table = $derived(result.tables.antennas);
  const isSymmetric = $derived(Array.from(table.columns.isSymmetric.values).every(Boolean));
  const keys = $derived(
    Object.keys(table.columns).filter(
      (key) => key !== 'isSymmetric' && !(isSymmetric && /^peak.*Deg$/.test(key)),
    ),
  );
</script>

{#key isSymmetric}<Cuts {result} {isSymmetric} />{/key}
<DataTable {table} {keys} formats={{ frequencyMHz: String }} />
<GainMap {session} {result} />
