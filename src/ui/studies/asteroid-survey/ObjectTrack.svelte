<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { sum } from '../../../physics/statistics.ts';
  import type { SurveyValues } from '../../../studies/asteroid-survey/fields.ts';
  import { numbersOf, type Table } from '../../../studies/result.ts';
  import { Answer } from '../../state/answer.svelte.ts';
  import Track from '../asteroid-ephemeris/Track.svelte';
  import type { ViewProps } from '../view.ts';

  /** `object` is a row of the table of objects. */
  const { session, result, object }: ViewProps<SurveyValues> & { object: number } = $props();

  function observationsOf(row: number): ComponentProps<typeof Track>['observations'] {
    const counts = numbersOf(result.tables.objects, 'observationCount');
    const first = sum(counts.subarray(0, row));
    const table = result.tables.observations;
    const [mjds, rasDeg, decsDeg, mags] = ['mjd', 'raDeg', 'decDeg', 'apparentMag'].map((key) =>
      numbersOf(table, key).subarray(first),
    );
    return Array.from({ length: counts[row] }, (_, index) => ({
      mjd: mjds[index],
      raDeg: rasDeg[index],
      decDeg: decsDeg[index],
      mag: mags[index],
      band: String(table.columns.band.values[first + index]),
      isDetected: table.columns.isDetected.values[first + index] === true,
    }));
  }

  // The path and the dots change together, so that one object's never shows with another's.
  const track = new Answer(async (signal) => {
    const { objectId, index } = result.tables.objects.columns;
    const seen = { name: String(objectId.values[object]), observations: observationsOf(object) };
    return {
      ...seen,
      ephemeris: await session.query<Table>(result, 'track', index.values[object], signal),
    };
  });
</script>

{#if track.value}
  <Track {result} {...track.value} />
{:else if track.fault}
  <p class="card fault" role="alert">The track could not be computed. {track.fault}</p>
{/if}
