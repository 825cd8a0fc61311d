<script lang="ts">
  import { figureOf, numbersOf, type Result } from '../../../studies/result.ts';
  import { acrossAxis, upAxis } from '../../figures/axes.ts';
  import { seriesColor } from '../../figures/colors.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import DataTable from '../../widgets/DataTable.svelte';

  const { result }: { result: Result } = $props();

  const [LONG_COLOR, SHORT_COLOR] = [2, 4].map(seriesColor);

  const table = $derived(result.tables.gaps);
  const wantedS = $derived(figureOf(result, 'wantedGapS'));
  const items = $derived([
    { label: `Clean for ${wantedS} s or more`, color: LONG_COLOR },
    { label: 'Shorter', color: SHORT_COLOR },
  ]);

  const spec: PlotSpec = (Plot) => {
    const lengthsS = numbersOf(table, 'lengthS');
    const gaps = Array.from(numbersOf(table, 'startS'), (startS, row) => ({
      fromMin: startS / 60,
      toMin: (startS + lengthsS[row]) / 60,
      lengthS: lengthsS[row],
      color: lengthsS[row] >= wantedS ? LONG_COLOR : SHORT_COLOR,
      text: `${lengthsS[row].toFixed(1)} s from ${table.columns.startUtc.values[row]}`,
    }));
    return {
      height: 190,
      x: acrossAxis('After the start of the exposure, min', {
        domain: [0, figureOf(result, 'searchedS') / 60],
      }),
      y: upAxis('Length of the gap, s', { zero: true }),
      color: { type: 'identity' },
      marks: [
        Plot.rectY(gaps, {
          x1: 'fromMin',
          x2: 'toMin',
          y: 'lengthS',
          fill: 'color',
          title: 'text',
          tip: true,
        }),
        Plot.ruleY([wantedS], { stroke: LONG_COLOR, strokeDasharray: '5 3' }),
      ],
    };
  };
</script>

<div class="stack">
  <PlotFigure title="When the field is clean" {result} {spec} legend={{ items }} />
  <DataTable {table} keys={['startUtc', 'lengthS', 'isLongEnough']} visibleRows={6} />
</div>
