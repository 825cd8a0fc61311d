<script lang="ts">
  import { extent } from '../../../physics/statistics.ts';
  import type { SurveyValues } from '../../../studies/asteroid-survey/fields.ts';
  import { numbersOf } from '../../../studies/result.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import { EPHEMERIS_FORMATS } from '../asteroid-ephemeris/formats.ts';
  import type { ViewProps } from '../view.ts';
  import Completeness from './Completeness.svelte';
  import ObjectTrack from './ObjectTrack.svelte';
  import SurveyMap from './SurveyMap.svelte';

  const { session, result }: ViewProps<SurveyValues> = $props();

  const OBSERVATION_KEYS = [
    'objectId',
    'visitId',
    'mjd',
    'raDeg',
    'decDeg',
    'band',
    'apparentMag',
    'depthMag',
    'signalToNoise',
    'isDetected',
    'isSpoilt',
    'magV',
    'colorMag',
    'trailLossMag',
    'detectLossMag',
    'rateDegPerDay',
    'rangeAu',
    'heliocentricAu',
    'phaseDeg',
    'elongationDeg',
  ];

  const hasStreaks = $derived('spoiltCount' in result.figures);
  const objectKeys = $derived(
    Object.keys(result.tables.objects.columns).filter(
      (key) => key !== 'index' && (hasStreaks || key !== 'spoiltCount'),
    ),
  );

  /** A row of the table of objects: at first the one that is detected most often, or −1 if there is none. */
  let object = $derived.by(() => {
    const counts = numbersOf(result.tables.objects, 'detectionCount');
    return counts.indexOf(extent(counts)[1]);
  });

  let track: HTMLElement | undefined = $state();

  function pickObject(row: number): void {
    object = row;
    track?.scrollIntoView({ block: 'nearest' });
  }

  function pickObservation(row: number): void {
    const counts = numbersOf(result.tables.objects, 'observationCount');
    let rowsSoFar = 0;
    pickObject(counts.findIndex((count) => (rowsSoFar += count) > row));
  }
</script>

<FigureCards
  {result}
  keys={hasStreaks
    ? ['seenCount', 'detectionCount', 'spoiltPercent', 'lostCount']
    : ['seenCount', 'detectionCount', 'observationCount', 'visitCount']}
/>
<div class="pair">
  <SurveyMap {result} onpick={pickObservation} />
  <Completeness {result} />
</div>
{#if object >= 0}<div bind:this={track}><ObjectTrack {session} {result} {object} /></div>{/if}
<DataTable
  table={result.tables.observations}
  keys={OBSERVATION_KEYS}
  formats={EPHEMERIS_FORMATS}
  onpick={pickObservation}
  visibleRows={10}
/>
<DataTable
  table={result.tables.objects}
  keys={objectKeys}
  formats={EPHEMERIS_FORMATS}
  onpick={pickObject}
  picked={object}
  visibleRows={8}
/>
