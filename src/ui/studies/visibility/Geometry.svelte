<script lang="ts">
  import { extent } from '../../../physics/statistics.ts';
  import { numbersOf, type Result, rowCount } from '../../../studies/result.ts';
  import { passesOf } from '../../../studies/visibility/regions.ts';
  import { acrossAxis, upAxis } from '../../figures/axes.ts';
  import { SERIES_COLORS, seriesColor } from '../../figures/colors.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { bottomAxis, MAX_DOTS, seriesOf } from './axes.ts';

  const { result }: { result: Result } = $props();

  const passes = $derived(passesOf(result).filter(({ emitter }) => emitter < SERIES_COLORS.length));
  const items = $derived(
    passes
      .filter(({ emitter }, index) => index === 0 || emitter !== passes[index - 1].emitter)
      .map(({ name, emitter }) => ({ label: name, color: seriesColor(emitter) })),
  );
  const emitterCount = $derived(rowCount(result.tables.emitters));

  const separations: PlotSpec = (Plot) => {
    const [timesS, anglesDeg] = ['timeS', 'separationDeg'].map((key) =>
      numbersOf(result.tables.tracks, key),
    );
    return {
      height: 220,
      x: bottomAxis(result, 'integrations'),
      y: upAxis('Angle from the target, °', { zero: true }),
      marks: passes.map(({ emitter, rows }) =>
        Plot.line(
          rows.map((row) => [timesS[row], anglesDeg[row]]),
          {
            stroke: seriesColor(emitter),
            strokeWidth: 2,
            marker: rows.length === 1 ? 'dot' : null,
            tip: emitter === 0,
          },
        ),
      ),
    };
  };

  const elevation: PlotSpec = (Plot) => {
    const points = seriesOf(result, 'integrations', 'elevationDeg');
    const marker = points.length <= MAX_DOTS ? 'dot' : null;
    return {
      height: 160,
      x: bottomAxis(result, 'integrations'),
      y: upAxis('Elevation, °', { ticks: 4, nice: true }),
      marks: [
        Plot.line(points, {
          x: 'x',
          y: 'y',
          stroke: seriesColor(0),
          strokeWidth: 2,
          marker,
          tip: true,
        }),
      ],
    };
  };

  const coverage: PlotSpec = (Plot, widthPx) => {
    const [us, vs] = ['u', 'v'].map((key) => numbersOf(result.tables.uv, key));
    const reach = 1.05 * extent(us.map((u, row) => Math.hypot(u, vs[row])))[1];
    const sidePx = Math.min(widthPx - 72, 460);
    const axis = { domain: [-reach, reach], ticks: sidePx / 80, grid: true };
    // One path of dots is far lighter than thousands of circles.
    const dots = Array.from(us).flatMap((u, row) =>
      [1, -1].flatMap((sign) => [
        [sign * u, sign * vs[row]],
        [NaN, NaN],
      ]),
    );
    return {
      height: sidePx + 66,
      marginRight: widthPx - 52 - sidePx,
      x: acrossAxis('u, wavelengths', axis),
      y: upAxis('v, wavelengths', axis),
      marks: [Plot.line(dots, { stroke: seriesColor(0), strokeWidth: 2.4 })],
    };
  };
</script>

<div class="pair">
  <div class="stack">
    {#if passes.length > 0}
      <PlotFigure
        title="Separation of emitters"
        {result}
        spec={separations}
        legend={{ items }}
        caption={emitterCount > items.length
          ? `The ${items.length} closest of ${emitterCount}, while they are in view.`
          : undefined}
      />
    {/if}
    <PlotFigure title="Elevation of the target" {result} spec={elevation} />
  </div>
  <PlotFigure
    title="uv coverage"
    {result}
    spec={coverage}
    caption="A sample of it, in the middle channel."
  />
</div>
