<script lang="ts">
  import { formatNumber } from '../../../formats/number-text.ts';
  import type { ImpactValues } from '../../../studies/impact/fields.ts';
  import { duskSun, SKY_ELEVATION_DEG } from '../../../studies/impact/nights.ts';
  import { skyScenario } from '../../../studies/impact/parts.ts';
  import type { Result } from '../../../studies/result.ts';
  import type { PlotModule } from '../../figures/plot.ts';
  import Drawings from './Drawings.svelte';
  import { duskDrawing, nightDrawing, yearDrawing } from './drawings.ts';
  import PartLink from './PartLink.svelte';
  import PlainTable from './PlainTable.svelte';

  const { result, values, Plot }: { result: Result; values: ImpactValues; Plot: PlotModule } =
    $props();

  const { name, exposureS } = $derived(values.instrument);
</script>

<h3>Optical trails and losses</h3>
<p>
  A sunlit satellite draws a trail across an exposure. These are the trails that
  {name || 'the instrument'} detects in {formatNumber(exposureS)} s, and the share of its data that they
  cost, as means over the sky above {SKY_ELEVATION_DEG}° while the Sun is below
  {formatNumber(values.darkSunElevationDeg)}°.
</p>
{#each ['detectedTrails', 'lossPercent'] as key (key)}
  <Drawings drawings={[nightDrawing(Plot, result, key), yearDrawing(Plot, result, key)]} />
{/each}
<Drawings drawings={[duskDrawing(result), nightDrawing(Plot, result, 'litCount')]} />
<PartLink text="Open the sky study" scenario={skyScenario(values, duskSun(values))} />

<h3>Sky brightness</h3>
<p>
  Direct light is that of all sunlit satellites, as if spread evenly over the sky. Scattered light
  is what the air spreads of it, and cannot be masked. Both are shares of a natural dark sky of 22
  mag/arcsec².
</p>
<Drawings
  drawings={['directLightPercent', 'scatteredLightPercent'].map((key) =>
    nightDrawing(Plot, result, key),
  )}
/>
<PlainTable table={result.tables.months} />
