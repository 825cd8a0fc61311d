<script lang="ts">
  import { type Cell, type Table, TIME_UNIT } from '../../../studies/result.ts';
  import { formatClock, type Zone } from '../../widgets/clock.ts';
  import DataTable from '../../widgets/DataTable.svelte';

  interface Props {
    table: Table;
    zone: Zone;
    picked?: number | null;
    visibleRows?: number;
    onpick?: (row: number) => void;
  }

  const { table, zone, picked, visibleRows, onpick }: Props = $props();

  const keys = $derived(Object.keys(table.columns).filter((key) => key !== 'satellite'));
  const timeKeys = $derived(keys.filter((key) => table.columns[key].unit === TIME_UNIT));

  const shown: Table = $derived.by(() => {
    const columns = { ...table.columns };
    for (const key of timeKeys)
      columns[key] = { ...columns[key], unit: zone === 'utc' ? 'UTC' : 'local' };
    return { ...table, columns };
  });

  /** Only a row's first time carries the date. */
  const formats = $derived({
    id: String,
    ...Object.fromEntries(
      timeKeys.map((key, place) => [
        key,
        (value: Cell) =>
          formatClock(Number(value), zone, 'closest' in table.columns ? 2 : 0).slice(
            place === 0 ? 0 : 11,
          ),
      ]),
    ),
  });
</script>

<DataTable table={shown} {keys} {formats} {picked} {visibleRows} {onpick} />
