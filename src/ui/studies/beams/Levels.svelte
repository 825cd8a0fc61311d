<!-- The distribution of any quantity, with the curves of earlier runs kept for comparison. -->
<script lang="ts">
  import { formatFixed, formatSigned } from '../../../formats/number-text.ts';
  import { toDb } from '../../../physics/decibels.ts';
  import type { BeamsValues } from '../../../studies/beams/fields/scenario.ts';
  import { QUANTITIES, type Quantity } from '../../../studies/beams/report/quantities.ts';
  import { curvesOf } from '../../../studies/beams/tally/curves.ts';
  import { figureOf, type Result, type Table } from '../../../studies/result.ts';
  import { acrossAxis, LIMIT_RULE, percentAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import OverlayBar from '../../figures/OverlayBar.svelte';
  import { overlaysOf } from '../../figures/overlays.svelte.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import Picker from '../../widgets/Picker.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';
  import { rowsWhere } from './plots.ts';

  interface Run {
    levels: Table;
    bandwidthMHz: number;
  }

  interface Curve {
    label: string;
    points: { level: number; percent: number }[];
  }

  const props: ViewProps<BeamsValues> = $props();
  const { session, result } = $derived(props);
  const overlays = $derived(overlaysOf<Run>(session));

  const LOWEST_PERCENT = 0.01;
  const QUANTITY_OPTIONS = Object.entries(QUANTITIES).map(
    ([key, { label }]) => [key as Quantity, label] as const,
  );

  let quantity: Quantity = $state('epfd');
  let averaging = $state<'instant' | 'averaged'>('instant');
  let width = $state<'band' | 'mhz'>('band');

  const bandwidthMHz = $derived(figureOf(result, 'bandwidthMHz'));
  const unit = $derived(`${QUANTITIES[quantity].unit}${width === 'mhz' ? ' in 1 MHz' : ''}`);
  const offsetOf = (widthMHz: number): number => (width === 'mhz' ? -toDb(widthMHz) : 0);

  function runOf(run: Result): Run {
    return { levels: run.tables.levels, bandwidthMHz: figureOf(run, 'bandwidthMHz') };
  }

  function curveOf(label: string, run: Run, of: string): Curve {
    const key = `${quantity}_${averaging}_${of}`;
    const points = rowsWhere(run.levels, [key, 'exceedancePercent'])
      .map((row) => ({
        level: row[key] + offsetOf(run.bandwidthMHz),
        percent: row.exceedancePercent,
      }))
      .filter(({ level, percent }) => Number.isFinite(level) && percent >= LOWEST_PERCENT);
    return { label, points };
  }

  const curves = $derived([
    ...curvesOf(valuesOf(props)).map(({ key, label }) => curveOf(label, runOf(result), key)),
    ...overlays.items.map(({ label, curves: run }) => curveOf(label, run, 'total')),
  ]);
  const standing = $derived(
    rowsWhere(result.tables.margins, ['percent', 'levelDb', 'thresholdDb', 'marginDb'], {
      key: `${quantity}_${averaging}_total`,
    })[0],
  );
  const items = $derived([
    ...curves.map(({ label }, index) => ({ label, color: seriesColor(index) })),
    { label: `Threshold and ${standing.percent} %`, color: LIMIT_COLOR, shape: 'dashed' as const },
  ]);
  const caption = $derived(
    (Number.isFinite(standing.levelDb)
      ? `${standing.percent} % of samples exceed ${formatFixed(standing.levelDb + offsetOf(bandwidthMHz), 2)} ${unit}: a margin of ${formatSigned(standing.marginDb, 2)} dB.`
      : `Fewer than ${standing.percent} % of samples have any power.`) +
      (averaging === 'averaged' && !/^(satellite)?pfd/i.test(quantity)
        ? ''
        : ' For comparison only: data loss is judged on the EPFD averaged over an observation.'),
  );

  const spec: PlotSpec = (Plot) => {
    return {
      x: acrossAxis(`${QUANTITIES[quantity].label}, ${unit}`, { inset: 6 }),
      y: percentAxis('Samples above it, %', LOWEST_PERCENT),
      marks: [
        curves.map(({ points }, index) =>
          Plot.line(points, {
            x: 'level',
            y: 'percent',
            stroke: seriesColor(index),
            strokeWidth: 2,
            tip: index === 0,
          }),
        ),
        Plot.ruleX([standing.thresholdDb + offsetOf(bandwidthMHz)], LIMIT_RULE),
        Plot.ruleY([standing.percent], LIMIT_RULE),
      ],
    };
  };
</script>

<OverlayBar {result} {overlays} curvesOf={runOf} />
<PlotFigure title="Distribution of levels" {result} {spec} legend={{ items }} {caption}>
  {#snippet controls()}
    <Picker label="Quantity" options={QUANTITY_OPTIONS} bind:value={quantity} />
    <Picker
      label="Over"
      options={[
        ['instant', 'Single instants'],
        ['averaged', 'Observations'],
      ]}
      bind:value={averaging}
    />
    <Picker
      label="In"
      options={[
        ['band', 'The whole band'],
        ['mhz', '1 MHz'],
      ]}
      bind:value={width}
    />
  {/snippet}
</PlotFigure>
