<script lang="ts">
  import { formatFixed } from '../../../formats/number-text.ts';
  import { wrap180 } from '../../../physics/angles.ts';
  import { outputText, POINTING_OUTPUTS } from '../../../studies/analytic/outputs.ts';
  import { clockText } from '../../../studies/analytic/sun.ts';
  import {
    dateOfRow,
    type OpticalCalendarValues,
    solarTimesH,
  } from '../../../studies/optical-calendar/fields.ts';
  import FlatMap from '../../figures/FlatMap.svelte';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import OutputPickers from '../analytic/OutputPickers.svelte';
  import { TWILIGHTS } from '../analytic/scales.ts';
  import { valuesOf, type ViewProps } from '../view.ts';
  import { calendarPicture, TARGET_ELEVATIONS } from './picture.ts';

  const props: ViewProps<OpticalCalendarValues> = $props();
  const { result, session } = $derived(props);
  const values = $derived(valuesOf(props));
  const picture = $derived(calendarPicture(result, values));
  const timesH = $derived(solarTimesH(values));

  function describe(timeH: number, days: number): string {
    const { calendar, sunElevationDeg, targetElevationDeg } = result.grids;
    const row = Math.min(values.dayCount - 1, Math.floor(days));
    const column = Math.round((60 * (timeH - values.firstTimeH)) / values.stepMin);
    const cell = row * timesH.length + column;
    const [sunDeg, targetDeg] = [sunElevationDeg.values[cell], targetElevationDeg.values[cell]];
    const utcH = 24 + timesH[column] - wrap180(values.site.longitudeDeg) / 15;
    const isOpen = sunDeg < 0 && targetDeg > 0;
    return [
      isOpen ? `${calendar.label}: ${outputText(calendar.values[cell], calendar.unit)}` : '',
      `Night of ${dateOfRow(values, row)}, ${clockText(timesH[column])} (${clockText(utcH)} UTC)`,
      `Sun at ${formatFixed(sunDeg, 1)}°, target at ${formatFixed(targetDeg, 1)}°`,
    ]
      .filter(Boolean)
      .join('\n');
  }
</script>

<FigureCards {result} keys={['detectedTrails', 'lossPercent', 'usefulH', 'clearH']} />
<FlatMap
  title="By date and time of night"
  {result}
  {picture}
  items={[...TWILIGHTS, ...TARGET_ELEVATIONS]}
  caption="Hatched: the Sun is up or the target is down. Black: none, or less than the scale."
  {describe}
>
  {#snippet controls()}<OutputPickers {session} outputs={POINTING_OUTPUTS} />{/snippet}
</FlatMap>
<DataTable table={result.tables.months} visibleRows={13} />
