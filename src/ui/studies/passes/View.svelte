<script lang="ts">
  import type { PassesValues } from '../../../studies/passes/fields.ts';
  import { rowCount } from '../../../studies/result.ts';
  import { type Zone, ZONES } from '../../widgets/clock.ts';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import { type Choice, eventOf } from './events.ts';
  import EventTable from './EventTable.svelte';
  import EventTrack from './EventTrack.svelte';
  import Timeline from './Timeline.svelte';
  import TrackDome from './TrackDome.svelte';

  const props: ViewProps<PassesValues> = $props();
  const session = $derived(props.session);
  const result = $derived(props.result);
  const values = $derived(valuesOf(props));

  const EVENT_TABLES = ['crossings', 'follow', 'passes'];

  let zone: Zone = $state('utc');

  const keys = $derived(EVENT_TABLES.filter((key) => key in result.tables));
  const leading = $derived(keys.find((key) => rowCount(result.tables[key]) > 0));
  /** Until the user picks one, the first event of the first table that has any. */
  let choice: Choice | null = $derived(result && leading ? { table: leading, row: 0 } : null);
  const event = $derived(choice && eventOf(result, choice));
</script>

<FigureCards
  {result}
  keys={[
    'crossingCount',
    'busyPercent',
    'longestUsableS',
    'beamwidthDeg',
    'passCount',
    'followCount',
  ]}
/>
<Timeline {result} {values} {zone}>
  {#snippet controls()}<Picker label="Times in" options={ZONES} bind:value={zone} />{/snippet}
</Timeline>
<div class="pair">
  <TrackDome
    {session}
    {result}
    {values}
    table={leading}
    {event}
    onpick={(picked) => (choice = picked)}
  />
  <div class="stack">
    {#if event}<EventTrack {session} {result} {event} {zone} />{/if}
    {#if 'quietest' in result.tables}
      <EventTable
        table={{ ...result.tables.quietest, label: `The quietest ${values.quiet.lengthMin} min` }}
        {zone}
      />
    {/if}
  </div>
</div>
{#each keys as key (key)}
  <EventTable
    table={result.tables[key]}
    {zone}
    picked={choice?.table === key ? choice.row : null}
    onpick={(row) => (choice = { table: key, row })}
  />
  {#if key === 'crossings'}<EventTable table={result.tables.usable} {zone} visibleRows={6} />{/if}
{/each}
