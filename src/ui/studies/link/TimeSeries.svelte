<!-- One ratio of both links against time: over the whole run, or around an instant. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { LINKS } from '../../../physics/link/budget.ts';
  import { appliesTo } from '../../../studies/link/assessment.ts';
  import type { LinkValues } from '../../../studies/link/fields.ts';
  import {
    LINK_LABELS,
    measureOf,
    type Ratio,
    RATIO_LABELS,
    ROLES,
  } from '../../../studies/link/measures.ts';
  import { stepsOf } from '../../../studies/link/series.ts';
  import { numbersOf, type Result, type Table } from '../../../studies/result.ts';
  import { acrossAxis, LIMIT_RULE, upAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { thinSeries } from '../../figures/thin.ts';
  import { GUIDE_COLOR, LINK_COLORS, ROLE_COLORS, timeUnitOf } from './plots.ts';

  interface Props {
    title: string;
    result: Result;
    values: LinkValues;
    table: Table;
    ratio: Ratio;
    /** The step that is marked. */
    step: number;
    /** Whether time counts from that step instead of from the start. */
    isClose?: boolean;
    caption: string;
    controls?: Snippet;
    onpick: (step: number) => void;
  }

  const {
    title,
    result,
    values,
    table,
    ratio,
    step,
    isClose = false,
    caption,
    controls,
    onpick,
  }: Props = $props();

  const GAP_BAR_PX = 5;

  const measures = $derived(LINKS.map((link) => measureOf(link, ratio)));
  const rowSteps = $derived(numbersOf(table, 'step'));
  const levelsDb = $derived(
    values.criteria
      .filter((criterion) => measures.some((measure) => appliesTo(criterion, measure)))
      .map(({ levelDb }) => levelDb),
  );
  const gaps = $derived(
    ROLES.filter((role) => `${role}GapSteps` in table.columns)
      .map((role) => ({ role, counts: numbersOf(table, `${role}GapSteps`) }))
      .filter(({ counts }) => counts.some((count) => count > 0)),
  );

  const items: LegendItem[] = $derived.by(() => {
    const all: LegendItem[] = LINKS.map((link) => ({
      label: LINK_LABELS[link],
      color: LINK_COLORS[link],
    }));
    if (levelsDb.length > 0) all.push({ label: 'Criterion', color: LIMIT_COLOR, shape: 'dashed' });
    all.push({ label: 'Chosen instant', color: GUIDE_COLOR });
    for (const { role } of gaps) {
      all.push({ label: `The ${role} has no satellite`, color: ROLE_COLORS[role] });
    }
    return all;
  });

  const spec: PlotSpec = (Plot, widthPx) => {
    const [first, last] = [rowSteps[0], rowSteps[rowSteps.length - 1]];
    const endStep = last + (rowSteps.length > 1 ? rowSteps[1] - first : 1);
    const [unit, unitS] = timeUnitOf((endStep - first) * values.stepS);
    const timeOf = (one: number): number => ((one - (isClose ? step : 0)) * values.stepS) / unitS;
    const lines = measures.map((measure) => {
      const [levels, steps] = [numbersOf(table, measure.key), stepsOf(table, measure)];
      return thinSeries(levels, widthPx).map((row) => ({
        step: steps[row],
        time: timeOf(steps[row]),
        levelDb: Number.isFinite(levels[row]) ? levels[row] : NaN,
        Link: LINK_LABELS[measure.link],
      }));
    });
    const axes = { x: 'time', y: 'levelDb' };
    return {
      height: isClose ? 300 : 240,
      x: acrossAxis(`Time from the ${isClose ? 'instant' : 'start'}, ${unit}`, {
        domain: [timeOf(first), timeOf(endStep)],
      }),
      y: upAxis(`${RATIO_LABELS[ratio]}, dB`, {
        insetTop: 6,
        insetBottom: 4 + GAP_BAR_PX * gaps.length,
      }),
      marks: [
        Plot.ruleX([timeOf(step)], { stroke: GUIDE_COLOR, strokeWidth: 2 }),
        gaps.map(({ role, counts }, place) =>
          Plot.dotX(
            thinSeries(counts, widthPx).filter((row) => counts[row] > 0),
            {
              x: (row: number) => timeOf(rowSteps[row]),
              frameAnchor: 'bottom',
              dy: -GAP_BAR_PX * (place + 0.5),
              symbol: 'square',
              r: 1.6,
              fill: ROLE_COLORS[role],
            },
          ),
        ),
        lines.map((points, index) =>
          Plot.line(points, {
            ...axes,
            stroke: LINK_COLORS[LINKS[index]],
            strokeWidth: isClose ? 1.6 : 1,
          }),
        ),
        Plot.ruleY(levelsDb, LIMIT_RULE),
        Plot.tip(lines.flat(), Plot.pointer({ ...axes, channels: { Link: 'Link' } })),
      ],
    };
  };
</script>

<PlotFigure
  {title}
  {result}
  {spec}
  legend={{ items }}
  {caption}
  {controls}
  onpick={(point: { step: number }) => onpick(point.step)}
/>
