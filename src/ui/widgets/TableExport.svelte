<!-- Saves a table that is not part of the result, such as the answer to a query. -->
<script lang="ts">
  import type { Result, Table } from '../../studies/result.ts';
  import { useApp } from '../state/app.svelte.ts';
  import { download, slug } from '../state/saving.ts';

  const { result, table }: { result: Result; table: Table } = $props();
  const { notices } = useApp();

  function save(): Promise<void> {
    return notices.attempt('export', async () => {
      const { tableCsv } = await import('../../studies/result-files.ts');
      download(`${slug(table.label)}.csv`, tableCsv(result, table), 'text/csv');
    });
  }
</script>

<button class="quiet" title="Save these values as CSV" onclick={save}>CSV</button>
