<script lang="ts">
  import { linkFragment } from '../../../formats/link.ts';
  import type { ImpactValues } from '../../../studies/impact/fields.ts';
  import { describeProvenance, type Result } from '../../../studies/result.ts';
  import type { PlotModule } from '../../figures/plot.ts';
  import { absoluteLink } from '../../state/route.ts';
  import { formatCell } from '../../widgets/cells.ts';
  import { inputTable, shellTable } from './inputs.ts';
  import OpticalPart from './OpticalPart.svelte';
  import PlainTable from './PlainTable.svelte';
  import RadioPart from './RadioPart.svelte';
  import { reportTitle } from './standalone.ts';

  interface Props {
    result: Result;
    values: ImpactValues;
    Plot: PlotModule;
    isStale: boolean;
  }

  const { result, values, Plot, isStale }: Props = $props();

  const HEADLINE_KEYS = [
    'dataLossPercent',
    'marginDb',
    'crossingsPerHour',
    'detectedTrails',
    'opticalLossPercent',
    'skyBrighteningPercent',
  ];

  const { provenance, figures, tables } = $derived(result);
  const link = $derived(absoluteLink(linkFragment(provenance.scenario)));
  const hasRadio = $derived('bands' in tables);
  const hasOptical = $derived('months' in tables);
</script>

<h2>{reportTitle(values)}</h2>
<p class="small">
  {[provenance.scenario.title, describeProvenance(provenance)].filter(Boolean).join(' · ')}
  {#if isStale}· The inputs have since been changed{/if}
</p>
<p class="finding repeated">{result.verdict.text}</p>
<dl>
  {#each HEADLINE_KEYS.filter((key) => key in figures) as key (key)}
    {@const { label, value, unit, note } = figures[key]}
    <div data-figure={key}>
      <dt>{label}</dt>
      <dd>
        <strong>{formatCell(value, unit)}</strong>
        {unit}
        <div class="small">{note}</div>
      </dd>
    </div>
  {/each}
</dl>
{#if result.warnings.length > 0}
  <ul class="repeated">
    {#each result.warnings as warning, index (index)}
      <li><strong>Note:</strong> {warning}</li>
    {/each}
  </ul>
{/if}

{#if hasRadio}<RadioPart {result} {values} {Plot} />{/if}
{#if hasOptical}<OpticalPart {result} {values} {Plot} />{/if}

<h3>Assumptions</h3>
<ul>
  <li>
    {values.constellation.kind === 'shells'
      ? 'The constellation is complete and flies as designed, without drag or manoeuvres.'
      : 'The satellites follow their element sets; later manoeuvres and launches are unknown.'}
  </li>
  {#if hasRadio}
    <li>
      The emission of the satellites is an input, not a measurement. Every satellite emits alike,
      and the data loss depends on it strongly. The largest permissible emission does not.
    </li>
    <li>
      The dish has the reference pattern of ITU-R RA.1631. Signals travel through free space{values
        .atmosphere.kind === 'none'
        ? ', with no atmospheric loss'
        : ' and the atmosphere named below'}.
    </li>
  {/if}
  {#if hasOptical}
    <li>
      The optical figures are averages for satellites spread evenly over circular shells, each with
      a fixed magnitude at a given distance. Glints, the Moon and weather are left out.
    </li>
    <li>The night in the middle of each month stands for that month.</li>
  {/if}
</ul>

<h3>Standards and methods</h3>
<p>{provenance.standards}.</p>

<h3>Data and their epochs</h3>
<ul>
  <li>The study starts at {figures.startUtc.value}.</li>
  {#each result.sources as source, index (index)}<li>{source}</li>{/each}
</ul>

<h3>Reproducing this report</h3>
<p>
  This link holds every input. It opens in any copy of Quiet Sky if the part from # on is added to
  that copy's address.
  {#if values.constellation.kind === 'elements' || values.site.horizon}
    It names the files above by their hashes, and needs them beside it.
  {/if}
</p>
<p class="link"><a href={link}>{link}</a></p>

<h3>Inputs</h3>
{#if values.constellation.kind === 'shells'}
  <PlainTable table={shellTable(values.constellation)} />
{/if}
<PlainTable table={inputTable(values)} />
