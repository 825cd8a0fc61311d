<script lang="ts">
  import { rowCount } from '../../../studies/result.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import { withDecimals } from '../asteroid-ephemeris/formats.ts';
  import type { ViewProps } from '../view.ts';

  const { result }: ViewProps = $props();

  const FORMATS = {
    ...withDecimals(8, 'q', 'a', 'e', 'x', 'y', 'z'),
    ...withDecimals(10, 'xdot', 'ydot', 'zdot'),
    ...withDecimals(6, 'inc', 'Omega', 'argPeri', 'meanAnomaly', 'tPeri', 'epoch'),
    ...withDecimals(2, 'H', 'g'),
  };
</script>

<DataTable table={result.tables.orbits} formats={FORMATS} visibleRows={18} />
<p class="muted">
  Export gives every digit, in an orbit file that the other asteroid studies read.
</p>
{#if rowCount(result.tables.leftOut) > 0}<DataTable table={result.tables.leftOut} />{/if}
