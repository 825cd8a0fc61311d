<script lang="ts">
  import { linkFragment } from '../../formats/link.ts';
  import {
    differenceUnit,
    figureDifferences,
    inputDifferences,
    overlaysOf,
  } from '../../studies/compare.ts';
  import { type Cell, type Result, rowCount } from '../../studies/result.ts';
  import { formatCell } from '../widgets/cells.ts';
  import DataTable from '../widgets/DataTable.svelte';
  import Picker from '../widgets/Picker.svelte';
  import TableExport from '../widgets/TableExport.svelte';
  import OverlayFigure from './OverlayFigure.svelte';

  const { a, b }: { a: Result; b: Result } = $props();

  let picked = $state('');

  const figures = $derived(figureDifferences(a, b));
  const overlays = $derived(overlaysOf(a, b));
  const labels = $derived([...new Set(overlays.map(({ label }) => label))]);
  const overlay = $derived(overlays.find(({ label }) => label === picked) ?? overlays.at(0));

  /** What an exported difference says of itself: it is B's, and names A. */
  const both: Result = $derived({
    ...b,
    sources: [
      ...a.sources.map((source) => `A: ${source}`),
      ...b.sources.map((source) => `B: ${source}`),
      `The link of A is ${linkFragment(a.provenance.scenario)}`,
    ],
    warnings: [
      ...a.warnings.map((warning) => `A: ${warning}`),
      ...b.warnings.map((warning) => `B: ${warning}`),
    ],
  });

  const unitOf = (row: number): string => String(figures.columns.unit.values[row]);
  const inUnit = (value: Cell, row: number): string => formatCell(value, unitOf(row));

  function differenceText(value: Cell, row: number): string {
    if (typeof value !== 'number' || Number.isNaN(value)) return '';
    if (value === 0) return 'same';
    return `${value > 0 ? '+' : ''}${inUnit(value, row)} ${differenceUnit(unitOf(row))}`;
  }
</script>

{#await inputDifferences(a, b) then inputs}
  {#if rowCount(inputs) > 0}
    <DataTable table={inputs} keys={['label', 'a', 'b']} />
  {:else}
    <p class="card">Both have the same inputs.</p>
  {/if}
{/await}

{#if overlay}
  <Picker
    label="Compare"
    options={labels.map((label) => [label, label])}
    bind:value={() => overlay.label, (label) => (picked = label)}
  />
  <div class={overlay.kind === 'curve' ? 'pair' : 'trio'}>
    {#if overlay.kind === 'curve'}
      <OverlayFigure {overlay} side="both" result={both} />
    {:else}
      <OverlayFigure {overlay} side="a" result={a} />
      <OverlayFigure {overlay} side="b" result={b} />
    {/if}
    <OverlayFigure {overlay} side="difference" result={both} />
  </div>
{:else}
  <p class="card">
    There is no difference map: these results have no map or curve on the same cells and in the same
    unit.
  </p>
{/if}

<DataTable
  table={figures}
  formats={{ a: inUnit, b: inUnit, difference: differenceText }}
  visibleRows={40}
/>
<p><TableExport result={both} table={figures} /></p>

<style>
  .trio {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 320px), 1fr));
    gap: 12px;
  }
</style>
