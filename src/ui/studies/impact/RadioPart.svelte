<script lang="ts">
  import { countOf, formatNumber } from '../../../formats/number-text.ts';
  import type { ImpactValues } from '../../../studies/impact/fields.ts';
  import { crossingsScenario, dataLossScenario } from '../../../studies/impact/parts.ts';
  import type { Result } from '../../../studies/result.ts';
  import type { PlotModule } from '../../figures/plot.ts';
  import Drawings from './Drawings.svelte';
  import { bandDrawings } from './drawings.ts';
  import PartLink from './PartLink.svelte';
  import PlainTable from './PlainTable.svelte';

  const { result, values, Plot }: { result: Result; values: ImpactValues; Plot: PlotModule } =
    $props();

  const { bands } = $derived(result.tables);
  const startUtc = $derived(String(result.figures.startUtc.value));
  const { azimuthDeg, elevationDeg, durationH } = $derived(values.crossings);
</script>

<h3>Radio data loss</h3>
<p>
  An observation of {formatNumber(values.integrationS, 6)} s with a dish of
  {formatNumber(values.antenna.diameterM)} m is lost if the satellites together put more into it than
  the threshold that protects the band. One system may cost {values.allowedLossPercent} % of observations.
  The figures are over the sky and {countOf(values.iterations, 'start time')}; the scatter is that
  between them. The margin is how much stronger the satellites could be, or if negative how much
  weaker they must be.
</p>
<PlainTable
  table={bands}
  keys={[
    'band',
    'criterion',
    'thresholdDbwM2',
    'dataLossPercent',
    'lossScatterPercent',
    'marginDb',
    'compliant',
  ]}
/>
<PlainTable
  table={{ ...bands, label: 'What each satellite may emit' }}
  keys={['band', 'emission', 'maxEmission', 'emissionUnit']}
/>
{#each Array.from(bands.columns.band.values) as name, row (row)}
  <Drawings drawings={bandDrawings(Plot, result, row, values.allowedLossPercent)} />
  <PartLink
    text="Open the data-loss study at {name}"
    scenario={dataLossScenario(values, row, startUtc)}
  />
{/each}

<h3>Beam crossings</h3>
<p>
  How often a satellite passes through the main beam (1.2 λ/D wide) of the dish, standing at azimuth
  {azimuthDeg}° and elevation {elevationDeg}° for {durationH} h. The rate differs in other directions,
  and a count is uncertain by about its square root.
</p>
<PlainTable table={result.tables.crossings} />
<PartLink text="Open the passes study" scenario={crossingsScenario(values, 0, startUtc)} />
