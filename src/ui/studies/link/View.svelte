<script lang="ts">
  import { LINKS } from '../../../physics/link/budget.ts';
  import { type Curves, curvesOf } from '../../../studies/link/curves.ts';
  import type { LinkValues } from '../../../studies/link/fields.ts';
  import { measureOf, type Ratio, RATIO_OPTIONS } from '../../../studies/link/measures.ts';
  import type { Result } from '../../../studies/result.ts';
  import OverlayBar from '../../figures/OverlayBar.svelte';
  import { overlaysOf } from '../../figures/overlays.svelte.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import ExceedanceCurves from './ExceedanceCurves.svelte';
  import FluxMargins from './FluxMargins.svelte';
  import Timeline from './Timeline.svelte';

  const props: ViewProps<LinkValues> = $props();
  const { session, result } = $derived(props);
  const values = $derived(valuesOf(props));
  const overlays = $derived(overlaysOf<Curves>(session));

  const judgedRatio = $derived(values.criteria[0].ratio);
  let ratio: Ratio = $derived(judgedRatio);

  const noteOf = (run: Result): string => `${valuesOf({ session, result: run }).basis} time`;
</script>

<FigureCards
  {result}
  keys={['marginDb', 'downlinkMaxIOverNDb', 'uplinkMaxIOverNDb', 'sharedPercent', 'pfdMarginDb']}
/>
<OverlayBar {result} {overlays} {curvesOf} {noteOf}>
  <Picker label="Show" options={RATIO_OPTIONS} bind:value={ratio} />
</OverlayBar>
<div class="pair">
  {#each LINKS as link (link)}
    <ExceedanceCurves {result} {values} measure={measureOf(link, ratio)} {overlays} />
  {/each}
</div>
<DataTable table={result.tables.criteria} />
<Timeline {session} {result} {ratio} />
<DataTable table={result.tables.ratios} />
<DataTable table={result.tables.cover} />
{#if 'pfdLimits' in result.tables}
  <FluxMargins {result} />
  <DataTable table={result.tables.pfdLimits} />
{/if}
