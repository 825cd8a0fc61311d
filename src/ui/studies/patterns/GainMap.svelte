<script lang="ts">
  import { formatFixed, formatNumber } from '../../../formats/number-text.ts';
  import type { PatternsValues } from '../../../studies/patterns/fields.ts';
  import type { GainMap, MapQuestion } from '../../../studies/patterns/gain-map.ts';
  import FlatMap from '../../figures/FlatMap.svelte';
  import { Answer } from '../../state/answer.svelte.ts';
  import Picker from '../../widgets/Picker.svelte';
  import type { ViewProps } from '../view.ts';
  import { gainPicture, nearestIndex } from './gain-picture.ts';

  const { session, result }: ViewProps<PatternsValues> = $props();

  const EXTENTS = [
    ['sphere', 'Whole sphere'],
    ['beam', 'Main beam'],
  ] as const;

  let picked = $state(0);
  let extent: MapQuestion['extent'] = $state('sphere');

  const names = $derived(Array.from(result.tables.antennas.columns.name.values, String));
  const index = $derived(Math.min(picked, names.length - 1));
  const answer = new Answer(async (signal) => {
    const name = names[index];
    const question: MapQuestion = { index, extent };
    const map = await session.query<GainMap>(result, 'gainMap', question, signal);
    return { name, map, picture: gainPicture(map) };
  });

  function describe(map: GainMap, azimuthDeg: number, elevationDeg: number): string {
    const { azimuthsDeg, elevationsDeg, gainsDbi } = map;
    const column = nearestIndex(azimuthsDeg, azimuthDeg);
    const row = nearestIndex(elevationsDeg, elevationDeg);
    const angle = (angleDeg: number): string => `${formatNumber(Number(angleDeg.toFixed(9)), 5)}°`;
    const gain = formatFixed(gainsDbi[row * azimuthsDeg.length + column], 2);
    return `${gain} dBi\nazimuth ${angle(azimuthsDeg[column])}, elevation ${angle(elevationsDeg[row])}`;
  }
</script>

{#if answer.fault}<p class="fault">{answer.fault}</p>{/if}
{#if answer.value}
  {@const { name, map, picture } = answer.value}
  <FlatMap
    title="Gain map: {name}"
    {result}
    {picture}
    describe={(azimuthDeg, elevationDeg) => describe(map, azimuthDeg, elevationDeg)}
    caption="Elevation runs upwards. Seen from behind the antenna, whose axis is at 0°, 0°."
  >
    {#snippet controls()}
      {#if names.length > 1}
        <Picker
          label="Map of"
          options={names.map((one, at) => [at, one] as const)}
          bind:value={() => index, (at) => (picked = at)}
        />
      {/if}
      <Picker label="Extent" options={EXTENTS} bind:value={extent} />
    {/snippet}
  </FlatMap>
{/if}
