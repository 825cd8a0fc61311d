<!-- The magnitudes of the sunlit satellites: how many of each, and where they stand. -->
<script lang="ts">
  import { NAKED_EYE_MAG, RECOMMENDED_MAG } from '../../../studies/analytic/dots.ts';
  import { numbersOf, type Result } from '../../../studies/result.ts';
  import { acrossAxis, LIMIT_RULE, upAxis } from '../../figures/axes.ts';
  import { LIMIT_COLOR } from '../../figures/colors.ts';
  import type { Legend } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { dotClassOf } from '../analytic/sky-marks.ts';

  const { result }: { result: Result } = $props();

  /** Each is an element of the page, and more would hold up the slider. */
  const MAX_POINTS = 1200;

  const LIMITS_MAG = [NAKED_EYE_MAG, RECOMMENDED_MAG];
  const legend: Legend = { items: [{ label: '6 and 7 mag', color: LIMIT_COLOR, shape: 'dashed' }] };

  const colorOf = (magnitude: number): string | undefined => dotClassOf(magnitude)?.color;

  const bins = $derived.by(() => {
    const [from, to, counts] = ['fromMag', 'toMag', 'count'].map((key) =>
      numbersOf(result.tables.magnitudes, key),
    );
    return Array.from(counts, (count, bin) => ({ from: from[bin], to: to[bin], count }));
  });

  const lit = $derived.by(() => {
    const elevationsDeg = numbersOf(result.tables.dots, 'elevationDeg');
    return Array.from(numbersOf(result.tables.dots, 'magnitude'), (magnitude, row) => ({
      magnitude,
      zenithDistanceDeg: 90 - elevationsDeg[row],
    })).filter(({ magnitude }) => Number.isFinite(magnitude));
  });
  const stride = $derived(Math.max(1, Math.ceil(lit.length / MAX_POINTS)));

  const histogram: PlotSpec = (Plot) => ({
    height: 200,
    x: acrossAxis('Magnitude', { inset: 6 }),
    y: upAxis('Satellites', { nice: true }),
    marks: [
      Plot.rectY(bins, {
        x1: 'from',
        x2: 'to',
        y: 'count',
        fill: ({ from }: { from: number }) => colorOf(from),
        insetRight: 0.5,
        tip: true,
      }),
      Plot.ruleX(LIMITS_MAG, LIMIT_RULE),
      Plot.ruleY([0]),
    ],
  });

  const scatter: PlotSpec = (Plot) => ({
    height: 200,
    x: acrossAxis('Zenith distance, °', { domain: [0, 90] }),
    y: upAxis('Magnitude', { reverse: true, inset: 6 }),
    marks: [
      Plot.dot(
        lit.filter((_, index) => index % stride === 0),
        {
          x: 'zenithDistanceDeg',
          y: 'magnitude',
          r: 1.8,
          fill: ({ magnitude }: { magnitude: number }) => colorOf(magnitude),
        },
      ),
      Plot.ruleY(LIMITS_MAG, LIMIT_RULE),
    ],
  });
</script>

<div class="stack">
  <PlotFigure title="Magnitudes" {result} spec={histogram} {legend} />
  <PlotFigure
    title="Magnitude against zenith distance"
    {result}
    spec={scatter}
    {legend}
    caption={stride > 1 ? `One sunlit satellite in ${stride} is drawn.` : undefined}
  />
</div>
