<script lang="ts">
  import { rowCount } from '../../../studies/result.ts';
  import { type SkyTracksValues, timesOf } from '../../../studies/sky-tracks/fields.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import { CROSSING_FORMATS } from '../streaks/cell-formats.ts';
  import { valuesOf, type ViewProps } from '../view.ts';
  import SunCurve from './SunCurve.svelte';
  import TrackMap from './TrackMap.svelte';

  const props: ViewProps<SkyTracksValues> = $props();
  const result = $derived(props.result);
  const times = $derived(timesOf(valuesOf(props)));
  const { positions, sunLimits } = $derived(result.tables);
</script>

<FigureCards {result} keys={['litCount', 'listedCount', 'sunElevationDeg', 'sunLimitDeg']} />
<div class="pair">
  <TrackMap {result} {times} />
  <div class="stack">
    <SunCurve {result} />
    {#if rowCount(sunLimits) > 0}<DataTable table={sunLimits} visibleRows={6} />{/if}
  </div>
</div>
<DataTable
  table={positions}
  keys={Object.keys(positions.columns).filter((key) => key !== 'step')}
  formats={CROSSING_FORMATS}
/>
