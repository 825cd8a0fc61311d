<script lang="ts">
  import type { BeamsValues } from '../../../studies/beams/fields/scenario.ts';
  import type { Result } from '../../../studies/result.ts';
  import { acrossAxis, upAxis } from '../../figures/axes.ts';
  import { seriesColor } from '../../figures/colors.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import { rowsWhere } from './plots.ts';
  import { pickedOf } from './systems.ts';

  const { result, values, system }: { result: Result; values: BeamsValues; system: number } =
    $props();

  const MAX_POINTS = 4000;
  const SHOWN = {
    links: { label: 'Links', keys: ['demand', 'links'] },
    pfd: { label: 'Total PFD, dB(W/m²)', keys: ['pfdDbwM2'] },
    inView: { label: 'Satellites in view', keys: ['inView'] },
  };

  let shown: keyof typeof SHOWN = $state('links');
  let picked = $state(1);

  const table = $derived(result.tables.series);
  const iterations = $derived(
    Array.from(
      { length: values.iterations },
      (_, index) => [index + 1, String(index + 1)] as const,
    ),
  );
  const { label, keys } = $derived(SHOWN[shown]);
  const items = $derived(
    keys.map((key, index) => ({ label: table.columns[key].label, color: seriesColor(index) })),
  );

  const spec: PlotSpec = (Plot) => {
    const all = rowsWhere(table, ['timeS', ...keys], {
      system: system + 1,
      iteration: pickedOf(iterations, picked),
    });
    const rows = all.filter((_, row) => row % Math.ceil(all.length / MAX_POINTS) === 0);
    return {
      height: 220,
      x: acrossAxis('Time in the iteration, s'),
      y: upAxis(label, { zero: shown !== 'pfd', nice: true }),
      marks: keys.map((key, index) =>
        Plot.line(rows, {
          x: 'timeS',
          y: key,
          stroke: seriesColor(index),
          strokeWidth: 1.2,
          tip: index === keys.length - 1,
        }),
      ),
    };
  };
</script>

<PlotFigure title="Against time" {result} {spec} legend={{ items }}>
  {#snippet controls()}
    <Picker
      label="Show"
      options={[
        ['links', 'Demand and beams'],
        ['pfd', 'Total PFD'],
        ['inView', 'Satellites in view'],
      ]}
      bind:value={shown}
    />
    {#if iterations.length > 1}<Picker
        label="Iteration"
        options={iterations}
        bind:value={picked}
      />{/if}
  {/snippet}
</PlotFigure>
