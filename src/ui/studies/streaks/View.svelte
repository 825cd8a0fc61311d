<script lang="ts">
  import { countOf } from '../../../formats/number-text.ts';
  import { formatUtc } from '../../../physics/time/scales.ts';
  import { shapeOf } from '../../../studies/blocks/camera.ts';
  import { numbersOf, rowCount } from '../../../studies/result.ts';
  import type { VisitDetail } from '../../../studies/streaks/computation.ts';
  import type { StreaksValues } from '../../../studies/streaks/fields.ts';
  import FieldFigure from '../../figures/FieldFigure.svelte';
  import { Answer } from '../../state/answer.svelte.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import Bars from './Bars.svelte';
  import { CROSSING_FORMATS } from './cell-formats.ts';
  import VisitMap from './VisitMap.svelte';

  const props: ViewProps<StreaksValues> = $props();
  const result = $derived(props.result);
  const values = $derived(valuesOf(props));
  const visits = $derived(result.tables.visits);

  let pickedRow: number | null = $state(null);

  /** Until one is picked, the visit with the longest streaks. */
  const row = $derived.by(() => {
    if (pickedRow !== null && pickedRow < rowCount(visits)) return pickedRow;
    const lengths = numbersOf(visits, 'lengthDeg');
    return lengths.reduce((best, length, index) => (length > lengths[best] ? index : best), 0);
  });

  const detail = new Answer<VisitDetail>((signal) => {
    const { tasksDone, taskCount } = result.provenance;
    const isUnderWay = tasksDone < taskCount && props.session.state.is === 'running';
    return isUnderWay ? null : props.session.query(result, 'visitDetail', row, signal);
  });
</script>

<FigureCards {result} keys={['streakedPercent', 'totalStreaks', 'totalLengthDeg', 'lostPercent']} />
{#if values.slackS > 0}
  <FigureCards
    {result}
    keys={['streakedPercentAfter', 'totalStreaksAfter', 'totalLengthAfterDeg', 'waitedPercent']}
  />
{/if}
<Bars {result} slackS={values.slackS} />
<div class="pair">
  <VisitMap {result} {row} onpick={(picked) => (pickedRow = picked)} />
  {#if detail.value}
    {@const { id, exposure, streaks, tracks } = detail.value}
    <FieldFigure
      title="Visit {id}"
      {result}
      {exposure}
      shape={shapeOf(values.camera)}
      {tracks}
      caption="{countOf(rowCount(streaks), 'streak')} in the {exposure.durationS} s from {formatUtc(
        exposure.startUnixS,
        1,
      )}."
    />
  {:else if detail.fault}
    <p class="card fault" role="alert">The visit could not be drawn. {detail.fault}</p>
  {/if}
</div>
<DataTable
  table={visits}
  formats={CROSSING_FORMATS}
  picked={row}
  onpick={(picked) => (pickedRow = picked)}
  visibleRows={8}
/>
{#if rowCount(result.tables.streaks) > 0}
  <DataTable table={result.tables.streaks} formats={CROSSING_FORMATS} visibleRows={8} />
{/if}
