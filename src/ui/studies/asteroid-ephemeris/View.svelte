<script lang="ts">
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import type { ViewProps } from '../view.ts';
  import { EPHEMERIS_FORMATS, SEXAGESIMAL_FORMATS } from './formats.ts';
  import Track from './Track.svelte';

  const { result }: ViewProps = $props();

  const NOTATIONS = [
    ['degrees', 'Degrees'],
    ['sexagesimal', 'Hours, minutes and seconds'],
  ] as const;

  let notation: (typeof NOTATIONS)[number][0] = $state('degrees');

  const table = $derived.by(() => {
    const { ephemeris } = result.tables;
    if (notation === 'degrees') return ephemeris;
    const { columns } = ephemeris;
    const raDeg = { ...columns.raDeg, unit: 'h m s' };
    const decDeg = { ...columns.decDeg, unit: '° ′ ″' };
    return { ...ephemeris, columns: { ...columns, raDeg, decDeg } };
  });
</script>

<FigureCards
  {result}
  keys={['brightestMag', 'nearestAu', 'fastestDegPerDay', 'greatestElongationDeg']}
/>
<Track {result} name="the object" ephemeris={result.tables.ephemeris} />
<div class="row"><Picker label="Places in" options={NOTATIONS} bind:value={notation} /></div>
<DataTable {table} formats={notation === 'degrees' ? EPHEMERIS_FORMATS : SEXAGESIMAL_FORMATS} />
