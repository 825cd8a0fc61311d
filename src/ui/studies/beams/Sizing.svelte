<script lang="ts">
  import type { BeamsValues } from '../../../studies/beams/fields/scenario.ts';
  import type { Result } from '../../../studies/result.ts';
  import { acrossAxis, LIMIT_RULE, percentAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import { rowsWhere } from './plots.ts';

  const { result, values, system }: { result: Result; values: BeamsValues; system: number } =
    $props();

  const LOWEST_PERCENT = 0.001;
  const AXES = { x: 'beams', y: 'percent' };
  const KEYS = ['deltaPercent', 'epsilonPercent', 'tailRiskPercent'] as const;

  let key: (typeof KEYS)[number] = $state('deltaPercent');

  const table = $derived(result.tables.sizing);
  const policies = $derived([...new Set(Array.from(table.columns.policy.values, String))]);
  const { lostDemandPercent, lossyStepsPercent } = $derived(values.sizing);
  const targets = $derived(
    { deltaPercent: [lostDemandPercent], epsilonPercent: [lossyStepsPercent], tailRiskPercent: [] }[
      key
    ].filter((percent) => percent >= LOWEST_PERCENT),
  );
  const items = $derived([
    ...policies.map((label, index) => ({ label, color: seriesColor(index) })),
    ...targets.map((percent) => ({
      label: `Target, ${percent} %`,
      color: LIMIT_COLOR,
      shape: 'dashed' as const,
    })),
  ]);

  const curves = $derived(
    policies.map((policy) =>
      rowsWhere(table, ['cap', key], { system: system + 1, policy }).map((row) => ({
        policy,
        beams: row.cap,
        percent: Math.max(LOWEST_PERCENT, row[key]),
      })),
    ),
  );

  const spec: PlotSpec = (Plot) => ({
    height: 260,
    x: acrossAxis('Beams allowed to a satellite'),
    y: { ...percentAxis(`${table.columns[key].label}, %`, LOWEST_PERCENT), clamp: true },
    marks: [
      curves.map((points, index) => Plot.line(points, { ...AXES, stroke: seriesColor(index) })),
      Plot.tip(curves.flat(), Plot.pointer({ ...AXES, channels: { Policy: 'policy' } })),
      Plot.ruleY(targets, LIMIT_RULE),
    ],
  });
</script>

<PlotFigure
  title="Beam sizing"
  {result}
  {spec}
  legend={{ items }}
  caption="From the beams that satellites would form with no limit and no avoidance. Pooling estimates what handing cells over saves; the exact bound is the best that any assignment can do."
>
  {#snippet controls()}
    <Picker
      label="Show"
      options={KEYS.map((one) => [one, table.columns[one].label])}
      bind:value={key}
    />
  {/snippet}
</PlotFigure>
