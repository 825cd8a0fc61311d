<!-- Every row of a table, with nothing to click: for paper. -->
<script lang="ts">
  import { rowCount, type Table } from '../../../studies/result.ts';
  import { formatCell } from '../../widgets/cells.ts';

  const { table, keys }: { table: Table; keys?: string[] } = $props();

  const columns = $derived((keys ?? Object.keys(table.columns)).map((key) => table.columns[key]));
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it must scroll by keyboard) -->
<div class="scroller" role="group" aria-label={table.label} tabindex="0">
  <table>
    <caption>{table.label}</caption>
    <thead>
      <tr>
        {#each columns as { label, unit, values }, index (index)}
          <th class:numeric={typeof values[0] !== 'string'}>
            {label} <span class="small">{unit}</span>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each { length: rowCount(table) }, row (row)}
        <tr>
          {#each columns as { unit, values }, index (index)}
            <td class:numeric={typeof values[0] !== 'string'}>{formatCell(values[row], unit)}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
