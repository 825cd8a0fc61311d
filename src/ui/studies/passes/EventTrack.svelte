<script lang="ts">
  import type { PassesValues } from '../../../studies/passes/fields.ts';
  import type { TrackQuestion } from '../../../studies/passes/track.ts';
  import { numbersOf, type Table } from '../../../studies/result.ts';
  import { seriesColor } from '../../figures/colors.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { thinSeries } from '../../figures/thin.ts';
  import { Answer } from '../../state/answer.svelte.ts';
  import { formatClock, type Zone } from '../../widgets/clock.ts';
  import Picker from '../../widgets/Picker.svelte';
  import TableExport from '../../widgets/TableExport.svelte';
  import type { ViewProps } from '../view.ts';
  import type { ShownEvent } from './events.ts';

  const {
    session,
    result,
    event,
    zone,
  }: ViewProps<PassesValues> & { event: ShownEvent; zone: Zone } = $props();

  const STEPS = [0.01, 0.1, 1, 10, 60].map((step): [number, string] => [step, `${step} s`]);
  const QUANTITIES = ['receivedDbw', 'offAxisDeg', 'elevationDeg', 'rangeKm'];

  let stepS = $state(1);
  let chosenKey = $state('');

  const track = new Answer<Table>((signal) => {
    const question: TrackQuestion = { ...event, stepS, throughUnixS: event.middleUnixS };
    return session.query(result, 'track', question, signal);
  });

  const keys = $derived(QUANTITIES.filter((one) => track.value && one in track.value.columns));
  const key = $derived(
    keys.includes(chosenKey)
      ? chosenKey
      : (keys.find((one) => one !== 'offAxisDeg' || event.isCrossing) ?? ''),
  );
  const moment = $derived(event.isCrossing ? 'the closest approach' : 'the peak');

  function specOf(table: Table): PlotSpec {
    const [times, values] = [numbersOf(table, 'time'), numbersOf(table, key)];
    const { label, unit } = table.columns[key];
    return (Plot, widthPx) => {
      const points = thinSeries(values, widthPx).map((row) => ({
        time: times[row] - event.middleUnixS,
        value: values[row],
      }));
      return {
        height: 230,
        x: { label: `Time from ${moment}, s`, labelAnchor: 'center', labelArrow: false },
        y: { label: `${label}, ${unit}`, labelArrow: false, grid: true, nice: true },
        marks: [
          Plot.line(
            points.filter(({ value }) => Number.isFinite(value)),
            { x: 'time', y: 'value', stroke: seriesColor(1), tip: 'x' },
          ),
        ],
      };
    };
  }
</script>

{#if track.value}
  {@const table = track.value}
  <PlotFigure
    title={table.label}
    {result}
    spec={specOf(table)}
    caption="Time 0 is {formatClock(event.middleUnixS, zone, 2)} {zone === 'utc'
      ? 'UTC'
      : 'local time'}."
  >
    {#snippet controls()}
      <Picker
        label="Show"
        options={keys.map((one) => [one, table.columns[one].label])}
        bind:value={() => key, (one) => (chosenKey = one)}
      />
      <Picker label="Step" options={STEPS} bind:value={stepS} />
      <TableExport {result} {table} />
    {/snippet}
  </PlotFigure>
{:else if track.fault}
  <p class="card fault" role="alert">The track could not be computed. {track.fault}</p>
{/if}
