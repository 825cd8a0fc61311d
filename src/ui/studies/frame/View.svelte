<script lang="ts">
  import { formatFixed } from '../../../formats/number-text.ts';
  import { shapeOf } from '../../../studies/blocks/camera.ts';
  import { exposureOf, type FrameValues } from '../../../studies/frame/fields.ts';
  import { rowCount } from '../../../studies/result.ts';
  import FieldFigure from '../../figures/FieldFigure.svelte';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import { CROSSING_FORMATS } from '../streaks/cell-formats.ts';
  import { valuesOf, type ViewProps } from '../view.ts';
  import Gaps from './Gaps.svelte';

  const props: ViewProps<FrameValues> = $props();
  const result = $derived(props.result);
  const values = $derived(valuesOf(props));
  const { crossings, nearMisses, tracks, nearTracks } = $derived(result.tables);

  let pickedId: number | null = $state(null);
</script>

<FigureCards {result} keys={['streakCount', 'nextGapS', 'elevationDeg', 'sunElevationDeg']} />
<div class="pair">
  <FieldFigure
    title="The frame"
    {result}
    exposure={exposureOf(values)}
    shape={shapeOf(values.camera)}
    {tracks}
    {nearTracks}
    {pickedId}
    caption="Centred on RA {values.exposure.raDeg.toFixed(3)}°, Dec {formatFixed(
      values.exposure.decDeg,
      3,
    )}°. Arrows show the way of travel."
  />
  {#if rowCount(result.tables.gaps) > 0}<Gaps {result} />{/if}
</div>
{#each [crossings, nearMisses].filter((table) => rowCount(table) > 0) as table (table.label)}
  {@const ids = Array.from(table.columns.id.values, Number)}
  <DataTable
    {table}
    formats={CROSSING_FORMATS}
    picked={ids.indexOf(pickedId ?? NaN)}
    onpick={(row) => (pickedId = ids[row])}
  />
{/each}
