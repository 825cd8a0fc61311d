<script lang="ts">
  import type { ChebyshevValues } from '../../../studies/asteroid-chebyshev/fields.ts';
  import { rowCount } from '../../../studies/result.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import { EPHEMERIS_FORMATS, withDecimals } from '../asteroid-ephemeris/formats.ts';
  import { valuesOf, type ViewProps } from '../view.ts';
  import Residuals from './Residuals.svelte';

  const props: ViewProps<ChebyshevValues> = $props();
  const result = $derived(props.result);
  const task = $derived(valuesOf(props).task);

  const INTERVAL_FORMATS = withDecimals(5, 'startMjd', 'endMjd');
</script>

{#if task.kind === 'fit'}
  <FigureCards {result} keys={['segmentCount', 'segmentDays', 'worstMas', 'failureCount']} />
  <Residuals {result} toleranceMas={task.toleranceMas} />
  {#if rowCount(result.tables.failures) > 0}
    <DataTable table={result.tables.failures} formats={INTERVAL_FORMATS} />
  {/if}
  <DataTable table={result.tables.segments} formats={INTERVAL_FORMATS} />
{:else}
  <DataTable table={result.tables.ephemerides} formats={EPHEMERIS_FORMATS} visibleRows={18} />
{/if}
