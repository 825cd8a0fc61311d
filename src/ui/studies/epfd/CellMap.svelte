<script lang="ts">
  import { formatInUnit } from '../../../formats/number-text.ts';
  import { cellIndexAt, type GridOptions, skyCells, skyRings } from '../../../physics/sky/grid.ts';
  import type { Direction } from '../../../physics/sky/site.ts';
  import { figureOf, numbersOf, type Result } from '../../../studies/result.ts';
  import { type ColorScale, rangeOf } from '../../figures/colors.ts';
  import SkyMap from '../../figures/SkyMap.svelte';
  import Picker from '../../widgets/Picker.svelte';

  interface Props {
    result: Result;
    grid: GridOptions;
    cell: number | null;
    onpick?: (cell: number) => void;
  }

  const { result, grid, cell, onpick }: Props = $props();

  const STATISTICS = ['meanDbwM2', 'percentileDbwM2', 'maxDbwM2', 'dataLossPercent'];

  let statistic = $state(STATISTICS[0]);
  let tableKey = $state('cells');

  // Through text, so that a new result with the same grid keeps the same cells.
  const gridText = $derived(JSON.stringify(grid));
  const rings = $derived(skyRings(JSON.parse(gridText) as GridOptions));
  const cells = $derived(skyCells(rings));

  const systems = $derived(Array.from(result.tables.systems.columns.name.values, String));
  const partKeys = $derived(Object.keys(result.tables).filter((key) => /\dCells$/.test(key)));
  const table = $derived(result.tables[tableKey in result.tables ? tableKey : 'cells']);
  const values = $derived(numbersOf(table, statistic));
  const iterations = $derived(figureOf(result, 'iterations'));

  const scale: ColorScale = $derived.by(() => {
    const { label, unit } = table.columns[statistic];
    const { min, max } = rangeOf(values);
    if (statistic === 'dataLossPercent')
      return { label, unit, min: 0, max: Math.max(1, Math.min(100, max)), ramp: 'inferno' };
    const value = figureOf(result, 'thresholdDbwM2');
    return {
      label,
      unit,
      min,
      max,
      mark: { value, label: `Threshold, ${formatInUnit(value, unit)} ${unit}` },
    };
  });

  const caption = $derived(
    statistic === 'dataLossPercent' || statistic === 'percentileDbwM2'
      ? `Each cell holds only ${iterations} observations; it takes hundreds to judge one cell by itself.`
      : `Over ${iterations} observations in each cell.${onpick ? ' Click a cell to see it against time.' : ''}`,
  );

  function describe(direction: Direction): string | null {
    const index = cellIndexAt(rings, direction);
    return index === null ? null : `${formatInUnit(values[index], scale.unit)} ${scale.unit}`;
  }

  function pick(direction: Direction): void {
    const index = cellIndexAt(rings, direction);
    if (index !== null) onpick?.(index);
  }
</script>

<SkyMap
  title={table === result.tables.cells ? 'Where on the sky' : table.label}
  {result}
  picture={{ field: { cells, values, scale }, highlight: cell === null ? undefined : cells[cell] }}
  {caption}
  {describe}
  onpick={onpick && pick}
>
  {#snippet controls()}
    <Picker
      label="Show"
      options={STATISTICS.map((key) => [key, table.columns[key].label])}
      bind:value={statistic}
    />
    {#if systems.length > 1}
      <Picker
        label="Of"
        options={[
          ['cells', 'All systems'],
          ...partKeys.map((key, row) => [key, systems[row]] as const),
        ]}
        bind:value={tableKey}
      />
    {/if}
  {/snippet}
</SkyMap>
