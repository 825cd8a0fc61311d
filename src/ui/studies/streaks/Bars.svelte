<script lang="ts">
  import { formatNumber } from '../../../formats/number-text.ts';
  import { numbersOf, type Result } from '../../../studies/result.ts';
  import { acrossAxis, upAxis } from '../../figures/axes.ts';
  import { seriesColor } from '../../figures/colors.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import Picker from '../../widgets/Picker.svelte';

  const { result, slackS }: { result: Result; slackS: number } = $props();

  const [PLANNED_COLOR, AFTER_COLOR] = [1, 0].map(seriesColor);

  /** Each column, and the one that holds what is left after waiting. */
  const MEASURES: Record<string, string> = {
    streakedPercent: 'streakedPercentAfter',
    streaks: 'streaksAfter',
    lengthDeg: 'lengthAfterDeg',
  };
  const BINNINGS = [
    ['byHour', 'Time of night'],
    ['bySun', 'Sun elevation'],
    ['byNight', 'Night'],
  ] as const;

  let measure = $state('streakedPercent');
  let binning: (typeof BINNINGS)[number][0] = $state('byHour');

  const table = $derived(result.tables[binning]);
  const items = $derived([
    { label: 'As planned', color: PLANNED_COLOR },
    ...(slackS > 0 ? [{ label: `After waiting up to ${slackS} s`, color: AFTER_COLOR }] : []),
  ]);

  function axisLabel(key: string): string {
    const { label, unit } = table.columns[key];
    return unit ? `${label}, ${unit}` : label;
  }

  const spec: PlotSpec = (Plot) => {
    const [tos, visits, planned, after] = ['to', 'visits', measure, MEASURES[measure]].map((key) =>
      numbersOf(table, key),
    );
    const bins = Array.from(numbersOf(table, 'from'), (from, row) => ({
      from,
      to: tos[row],
      // The two bars of a bin stand side by side.
      split: slackS > 0 ? (from + tos[row]) / 2 : tos[row],
      planned: planned[row],
      after: after[row],
      text: [
        `${visits[row]} visits from ${formatNumber(from)} up to ${formatNumber(tos[row])}`,
        `As planned: ${formatNumber(planned[row], 3)}`,
        ...(slackS > 0 ? [`After waiting: ${formatNumber(after[row], 3)}`] : []),
      ].join('\n'),
    }));
    const gapPx = bins.length < 60 ? 1.5 : 0;
    return {
      height: 230,
      x: acrossAxis(axisLabel('from'), { domain: [bins[0].from, bins[bins.length - 1].to] }),
      y: upAxis(axisLabel(measure), { domain: [0, Math.max(1, ...planned)], nice: true }),
      marks: [
        Plot.rectY(bins, {
          x1: 'from',
          x2: 'split',
          insetLeft: gapPx,
          y: 'planned',
          fill: PLANNED_COLOR,
          title: 'text',
          tip: 'x',
        }),
        slackS > 0
          ? Plot.rectY(bins, {
              x1: 'split',
              x2: 'to',
              insetRight: gapPx,
              y: 'after',
              fill: AFTER_COLOR,
            })
          : null,
        Plot.ruleY([0]),
      ],
    };
  };
</script>

<PlotFigure title="When the streaks fall" {result} {spec} legend={{ items }}>
  {#snippet controls()}
    <Picker
      label="Show"
      options={Object.keys(MEASURES).map((key) => [key, table.columns[key].label])}
      bind:value={measure}
    />
    <Picker label="Against" options={BINNINGS} bind:value={binning} />
  {/snippet}
</PlotFigure>
