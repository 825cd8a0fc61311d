<script lang="ts">
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import type { ViewProps } from '../view.ts';
  import { EPHEMERIS_FORMATS } from './formats.ts';
  import Track from './Track.svelte';

  const { result }: ViewProps = $props();
</script>

<FigureCards
  {result}
  keys={['brightestMag', 'nearestAu', 'fastestDegPerDay', 'greatestElongationDeg']}
/>
<DataTable table={result.tables.ephemeris} formats={EPHEMERIS_FORMATS} visibleRows={10} />
<Track {result} name="the object" ephemeris={result.tables.ephemeris} />
