<script lang="ts">
  import { formatFixed, formatNumber } from '../../../formats/number-text.ts';
  import { extent } from '../../../physics/statistics.ts';
  import type { BeamsValues } from '../../../studies/beams/fields/scenario.ts';
  import { curvesOf } from '../../../studies/beams/tally/curves.ts';
  import type { Result, Table } from '../../../studies/result.ts';
  import { acrossAxis, upAxis } from '../../figures/axes.ts';
  import { colorAt, type ColorScale, shareOf } from '../../figures/colors.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import { type HeatTile, heatTiles } from './plots.ts';
  import { pickedOf } from './systems.ts';

  interface Props {
    result: Result;
    values: BeamsValues;
    table: Table;
    across: string;
    up: string;
  }

  const { result, values, table, across, up }: Props = $props();

  let picked = $state('total');

  const options = $derived(curvesOf(values).map(({ key, label }) => [key, label] as const));
  const { tiles, stepDb } = $derived(heatTiles(table, `${pickedOf(options, picked)}Count`));
  const { unit } = $derived(table.columns.levelDb);
  const scale: ColorScale = $derived({
    label: 'Samples',
    unit: '',
    min: 1,
    max: Math.max(10, extent(tiles.map(({ count }) => count))[1]),
    isLogarithmic: true,
  });

  const spec: PlotSpec = (Plot) => ({
    height: 280,
    x: acrossAxis(`${across}, °`),
    y: upAxis(`${up}, ${unit}`),
    marks: [
      Plot.rect(tiles, {
        x1: 'elevationDeg',
        x2: (tile: HeatTile) => tile.elevationDeg + 1,
        y1: 'levelDb',
        y2: (tile: HeatTile) => tile.levelDb + stepDb,
        fill: (tile: HeatTile) => colorAt(scale, Math.max(0, shareOf(scale, tile.count))),
        shapeRendering: 'crispEdges',
      }),
      Plot.tip(
        tiles,
        Plot.pointer({
          x: (tile: HeatTile) => tile.elevationDeg + 0.5,
          y: (tile: HeatTile) => tile.levelDb + stepDb / 2,
          title: (tile: HeatTile) =>
            `${formatNumber(tile.count, 3)} samples from ${tile.elevationDeg}° and ${formatFixed(tile.levelDb, 1)} ${unit}`,
        }),
      ),
    ],
  });
</script>

<PlotFigure title={table.label} {result} {spec} legend={{ scale }}>
  {#snippet controls()}
    {#if options.length > 1}<Picker label="Of" {options} bind:value={picked} />{/if}
  {/snippet}
</PlotFigure>
