<script lang="ts">
  import { LINKS } from '../../../physics/link/budget.ts';
  import type { LinkValues } from '../../../studies/link/fields.ts';
  import { measureOf, type Ratio, RATIO_OPTIONS } from '../../../studies/link/measures.ts';
  import DataTable from '../../widgets/DataTable.svelte';
  import FigureCards from '../../widgets/FigureCards.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import Comparison from './Comparison.svelte';
  import ExceedanceCurves from './ExceedanceCurves.svelte';
  import FluxMargins from './FluxMargins.svelte';
  import { overlaysOf } from './overlays.svelte.ts';
  import Timeline from './Timeline.svelte';

  const props: ViewProps<LinkValues> = $props();
  const { session, result } = $derived(props);
  const values = $derived(valuesOf(props));
  const overlays = $derived(overlaysOf(session));

  const judgedRatio = $derived(values.criteria[0].ratio);
  let ratio: Ratio = $derived(judgedRatio);
</script>

<FigureCards
  {result}
  keys={['marginDb', 'downlinkMaxIOverNDb', 'uplinkMaxIOverNDb', 'sharedPercent', 'pfdMarginDb']}
/>
<Comparison {result} {overlays}>
  <Picker label="Show" options={RATIO_OPTIONS} bind:value={ratio} />
</Comparison>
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
