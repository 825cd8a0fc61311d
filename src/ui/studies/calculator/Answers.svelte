<script lang="ts">
  import { rowCount, type Table } from '../../../studies/result.ts';

  const { table }: { table: Table } = $props();

  const { label, shown, others, formula } = $derived(table.columns);
</script>

<dl>
  {#each { length: rowCount(table) }, row}
    <div data-answer={label.values[row]}>
      <dt>
        {label.values[row]}
        <span class="formula muted">{formula.values[row]}</span>
      </dt>
      <dd>
        <strong>{shown.values[row]}</strong>
        <span class="others muted">
          {#each String(others.values[row]).split(' = ').filter(Boolean) as other (other)}<span>
              = {other}
            </span>{/each}
        </span>
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    margin: 0;
  }

  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.1fr);
    gap: 12px;
    padding: 7px 0;
    overflow-wrap: anywhere;
  }

  div + div {
    border-top: 1px solid var(--line);
  }

  dd {
    margin: 0;
    font-variant-numeric: tabular-nums;
  }

  strong {
    font-size: 17px;
  }

  .others {
    display: flex;
    flex-wrap: wrap;
    gap: 0 4px;
  }

  .formula {
    display: block;
    font-style: italic;
  }
</style>
