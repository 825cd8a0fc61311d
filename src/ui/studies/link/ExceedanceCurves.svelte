<script lang="ts">
  import { readSimdata } from '../../../formats/kosia/simdata.ts';
  import { checkFileSize } from '../../../formats/limits.ts';
  import { InputError } from '../../../physics/errors.ts';
  import { bytesOf } from '../../../studies/data-files.ts';
  import { appliesTo, BASIS_WORDS } from '../../../studies/link/assessment.ts';
  import {
    type Curves,
    curvesOf,
    curvesOfKosia,
    LOWEST_PERCENT,
  } from '../../../studies/link/curves.ts';
  import type { LinkValues } from '../../../studies/link/fields.ts';
  import { type Measure, RATIO_LABELS } from '../../../studies/link/measures.ts';
  import type { Result } from '../../../studies/result.ts';
  import { acrossAxis, percentAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import { MAX_OVERLAYS, type Overlays } from '../../figures/overlays.svelte.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { useApp } from '../../state/app.svelte.ts';
  import FileButton from '../../widgets/FileButton.svelte';
  import { GUIDE_COLOR } from './plots.ts';

  interface Props {
    result: Result;
    values: LinkValues;
    measure: Measure;
    overlays: Overlays<Curves>;
  }

  const { result, values, measure, overlays }: Props = $props();
  const { notices } = useApp();

  /** Interference that raises the noise by 6 %, and that doubles it. */
  const LANDMARKS_DB = [-12.2, 0];

  const runs = $derived(
    [{ label: 'This run', curves: curvesOf(result) }, ...overlays.items].flatMap(
      ({ label, curves }, index) => {
        const points = curves[measure.key];
        return points ? [{ label, points, color: seriesColor(index) }] : [];
      },
    ),
  );
  const criteria = $derived(
    values.criteria
      .filter((criterion) => appliesTo(criterion, measure))
      .map(({ levelDb, allowedPercent }) => ({
        levelDb,
        percent: Math.max(LOWEST_PERCENT, allowedPercent),
      })),
  );
  const landmarksDb = $derived(measure.ratio === 'iOverNDb' ? LANDMARKS_DB : []);

  const items: LegendItem[] = $derived.by(() => {
    const all: LegendItem[] = runs.map(({ label, color }) => ({ label, color }));
    if (criteria.length > 0) all.push({ label: 'Criterion', color: LIMIT_COLOR, shape: 'dot' });
    if (landmarksDb.length > 0) {
      all.push({ label: '−12.2 dB and 0 dB', color: GUIDE_COLOR, shape: 'dashed' });
    }
    return all;
  });

  const caption = $derived.by(() => {
    if (runs[0].points.length === 0) return `${measure.label} has no value at any step.`;
    const side = measure.sign > 0 ? 'left' : 'right';
    return criteria.length > 0
      ? `A criterion is met if the curve passes below, or ${side} of, its dot.`
      : undefined;
  });

  const spec: PlotSpec = (Plot) => {
    const side = measure.sign > 0 ? 'above' : 'below';
    const axes = { x: 'levelDb', y: 'percent' };
    return {
      height: 270,
      x: acrossAxis(`${RATIO_LABELS[measure.ratio]}, dB`, { inset: 8 }),
      y: percentAxis(`At or ${side} it, % of ${BASIS_WORDS[values.basis]}`, LOWEST_PERCENT),
      marks: [
        Plot.ruleX(landmarksDb, { stroke: GUIDE_COLOR, strokeDasharray: '5 3' }),
        runs
          .toReversed()
          .map(({ points, color }) =>
            Plot.line(points, { ...axes, stroke: color, strokeWidth: 2 }),
          ),
        Plot.dot(criteria, { ...axes, fill: LIMIT_COLOR, r: 4.5 }),
        Plot.tip(
          runs.flatMap(({ label, points }) => points.map((point) => ({ ...point, label }))),
          Plot.pointer({ ...axes, channels: { Run: 'label' } }),
        ),
      ],
    };
  };

  function overlaySimdata([file]: File[]): Promise<void> {
    return notices.attempt(`overlay ${file.name}`, async () => {
      if (overlays.isFull) throw new InputError(`${MAX_OVERLAYS} runs are overlaid: remove one.`);
      checkFileSize(file.name, file.size);
      const curves = curvesOfKosia(readSimdata(await bytesOf(file)), measure);
      overlays.add(`KOSIA: ${file.name}`, curves);
    });
  }
</script>

<PlotFigure title="{measure.label} exceedance" {result} {spec} legend={{ items }} {caption}>
  {#snippet controls()}
    <span><FileButton label="Overlay KOSIA .simdata" onfiles={overlaySimdata} /></span>
  {/snippet}
</PlotFigure>

<style>
  span :global(button) {
    padding: 0;
    border: none;
    background: none;
    color: var(--accent);
    font-size: 12.5px;
  }
</style>
