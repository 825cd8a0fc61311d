<script lang="ts">
  import { parseTime } from '../../../formats/time-text.ts';
  import { formatUtc, unixSOfMjd } from '../../../physics/time/scales.ts';
  import type { AvoidanceValues } from '../../../studies/avoidance/fields.ts';
  import { numbersOf } from '../../../studies/result.ts';
  import { acrossAxis, upAxis } from '../../figures/axes.ts';
  import { seriesColor } from '../../figures/colors.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { thinSeries } from '../../figures/thin.ts';
  import Slider from '../../widgets/Slider.svelte';
  import { valuesOf, type ViewProps } from '../view.ts';

  const { session, result }: ViewProps<AvoidanceValues> = $props();
  const values = $derived(valuesOf({ session, result }));

  const [CURVE_COLOR, AHEAD_COLOR] = [0, 1].map(seriesColor);

  const table = $derived(result.tables.steps);
  const timesUnixS = $derived(numbersOf(table, 'mjdUtc').map(unixSOfMjd));
  const [firstUnixS, lastUnixS] = $derived([timesUnixS[0], timesUnixS[timesUnixS.length - 1]]);

  const disabled = $derived(session.problems.length > 0);
  const nowUnixS = $derived(parseTime((disabled ? values : session.draft).startUtc));

  const items = $derived([
    { label: 'At each step', color: CURVE_COLOR },
    ...(values.wholeNight ? [{ label: 'In the maps', color: AHEAD_COLOR }] : []),
  ]);

  const spec: PlotSpec = (Plot, widthPx) => {
    const weights = numbersOf(table, 'weight');
    const { label, unit } = table.columns.weight;
    const points = thinSeries(weights, widthPx).map((step) => ({
      time: new Date(1000 * timesUnixS[step]),
      weight: weights[step],
    }));
    const nowMs = 1000 * parseTime(values.startUtc);
    const ahead = points.filter(
      ({ time }) => +time >= nowMs && +time < nowMs + 1000 * values.durationS,
    );
    const axes = { x: 'time', y: 'weight' };
    return {
      height: 200,
      x: acrossAxis('Time, UTC', { type: 'utc', tickFormat: '%H:%M' }),
      y: upAxis([label, unit].filter(Boolean).join(', '), { zero: true }),
      marks: [
        values.wholeNight
          ? Plot.areaY(ahead, { ...axes, fill: AHEAD_COLOR, fillOpacity: 0.5 })
          : null,
        Plot.line(points, { ...axes, stroke: CURVE_COLOR, strokeWidth: 1.2, tip: 'x' }),
      ],
    };
  };
</script>

{#snippet slider()}
  <Slider
    label="Drag “Now” through the night"
    text="{formatUtc(nowUnixS, 0).slice(11, 16)} UTC"
    value={Math.round(nowUnixS / 60)}
    min={Math.ceil(firstUnixS / 60)}
    max={Math.floor(lastUnixS / 60)}
    step={1}
    {disabled}
    onslide={(minutes) => session.edit({ ...session.draft, startUtc: formatUtc(60 * minutes, 0) })}
  />
{/snippet}

<PlotFigure
  title="The whole sky against time"
  {result}
  {spec}
  legend={{ items }}
  controls={values.wholeNight ? slider : undefined}
/>
