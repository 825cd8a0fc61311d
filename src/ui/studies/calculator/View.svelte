<script lang="ts">
  import { linkFragment } from '../../../formats/link.ts';
  import { CALCULATORS, type CalculatorValues } from '../../../studies/calculator/fields.ts';
  import { exampleScenario } from '../../../studies/scenario.ts';
  import TablePlot from '../../figures/TablePlot.svelte';
  import DataTable from '../../widgets/DataTable.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import Answers from './Answers.svelte';

  const props: ViewProps<CalculatorValues> = $props();
  const result = $derived(props.result);
  const chosen = $derived(valuesOf(props).calculator.kind);

  const LOGARITHMIC_UNITS = ['MHz', 'GHz', 'km', 'dB per km'];

  const links = Promise.all(
    Object.entries(CALCULATORS).map(async ([kind, { name }]) => ({
      kind,
      name,
      href: linkFragment(await exampleScenario('calculator', kind)),
    })),
  );
</script>

<nav class="row" aria-label="Calculators">
  {#await links then all}
    {#each all as { kind, name, href } (kind)}
      <a {href} aria-current={kind === chosen ? 'page' : undefined}>{name}</a>
    {/each}
  {/await}
</nav>
<div class="pair">
  <section class="card" aria-label="Answers">
    <h2>{CALCULATORS[chosen].field.label}</h2>
    <Answers table={result.tables.answers} />
  </section>
  {#if 'curve' in result.tables}
    {@const table = result.tables.curve}
    {@const [x, ...series] = Object.keys(table.columns)}
    <TablePlot
      {result}
      {table}
      {x}
      {series}
      isLogX={LOGARITHMIC_UNITS.includes(table.columns[x].unit)}
      isLogY={LOGARITHMIC_UNITS.includes(table.columns[series[0]].unit)}
      hasDots={chosen === 'ra769'}
    />
  {/if}
</div>
{#if 'bands' in result.tables}
  <DataTable table={result.tables.bands} formats={{ frequencyMHz: String }} visibleRows={23} />
{/if}

<style>
  nav {
    gap: 6px;
  }

  a {
    padding: 4px 11px;
    border: 1px solid var(--line);
    border-radius: 15px;
    background: var(--panel);
    font-size: 13px;
    text-decoration: none;
  }

  a[aria-current] {
    border-color: var(--accent);
    font-weight: 600;
  }

  .pair {
    align-items: start;
  }

  /* On a phone the answers come first. */
  @media (max-width: 860px) {
    .pair {
      order: -1;
    }
  }
</style>
