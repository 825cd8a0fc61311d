<script lang="ts">
  import type { Snippet } from 'svelte';
  import { timeWindowOf } from '../../../studies/blocks/window.ts';
  import type { PassesValues } from '../../../studies/passes/fields.ts';
  import { numbersOf, type Result } from '../../../studies/result.ts';
  import { LIMIT_COLOR, seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { formatClock, type Zone } from '../../widgets/clock.ts';

  const {
    result,
    values,
    zone,
    controls,
  }: { result: Result; values: PassesValues; zone: Zone; controls: Snippet } = $props();

  const QUIET_COLOR = seriesColor(2);
  const SLOT_COLOR = seriesColor(0);
  const LOW_COLOR = seriesColor(4);

  /** With more than this, single crossings would merge into one block: shade by busy share instead. */
  const MAX_SINGLE_CROSSINGS = 600;

  /** Ticks are then less than a minute apart. */
  const SHORT_WINDOW_S = 900;

  const hasBeam = $derived('crossings' in result.tables);
  const window = $derived(timeWindowOf(values.window));
  const date = (unixS: number): Date => new Date(1000 * unixS);

  function spansOf(key: string): { from: Date; to: Date }[] {
    const ends = numbersOf(result.tables[key], 'end');
    return Array.from(numbersOf(result.tables[key], 'start'), (start, row) => ({
      from: date(start),
      to: date(ends[row]),
    }));
  }

  function binsOf(key: string): { time: Date; value: number }[] {
    const column = numbersOf(result.tables.timeline, key);
    return Array.from(numbersOf(result.tables.timeline, 'time'), (unixS, bin) => ({
      time: date(unixS),
      value: column[bin],
    }));
  }

  const isDense = $derived(
    hasBeam && result.tables.crossings.columns.start.values.length > MAX_SINGLE_CROSSINGS,
  );

  const items: LegendItem[] = $derived(
    hasBeam
      ? [
          { label: isDense ? 'Busy share (height)' : 'Crossing', color: LIMIT_COLOR },
          { label: 'Quiet', color: QUIET_COLOR },
          { label: `Quietest ${values.quiet.lengthMin} min`, color: SLOT_COLOR },
          ...(values.pointing.kind === 'track'
            ? [{ label: 'Source too low', color: LOW_COLOR }]
            : []),
        ]
      : [],
  );

  /** On a 24-hour clock, with the date at the first tick and at each midnight. */
  function tickFormat(tick: Date, index: number): string {
    const [day, time] = formatClock(tick.getTime() / 1000, zone).split(' ');
    const clock = window.durationS < SHORT_WINDOW_S ? time : time.slice(0, 5);
    return index === 0 || time === '00:00:00' ? `${clock}\n${day.slice(5)}` : clock;
  }

  const spec: PlotSpec = (Plot, widthPx) => {
    const whole = [date(window.startUnixS), date(window.startUnixS + window.durationS)];
    const label = zone === 'utc' ? 'UTC' : 'Local time';
    const x = {
      type: zone === 'utc' ? 'utc' : 'time',
      domain: whole,
      label,
      labelArrow: false,
      ticks: widthPx / 110,
      tickFormat,
    } as const;
    if (!hasBeam) {
      const marks = [
        Plot.line(binsOf('upCount'), {
          x: 'time',
          y: 'value',
          stroke: SLOT_COLOR,
          curve: 'step',
          tip: 'x',
        }),
      ];
      return {
        height: 170,
        x,
        y: { label: 'Satellites up', labelArrow: false, grid: true, zero: true },
        marks,
      };
    }
    const bins = binsOf('busyPercent');
    const top = isDense ? Math.max(...bins.map(({ value }) => value)) : 1;
    const band = { x1: 'from', x2: 'to', y1: 0, y2: top };
    return {
      height: isDense ? 170 : 120,
      marginLeft: isDense ? 44 : 16,
      marginTop: isDense ? 26 : 12,
      marginBottom: 46,
      x,
      y: isDense
        ? { label: 'Busy, %', labelArrow: false, domain: [0, top] }
        : { axis: null, domain: [0, top] },
      marks: [
        Plot.rect([{ from: whole[0], to: whole[1] }], {
          ...band,
          fill: LOW_COLOR,
          fillOpacity: 0.25,
        }),
        Plot.rect(spansOf('observable'), { ...band, fill: QUIET_COLOR, fillOpacity: 0.35 }),
        isDense
          ? Plot.areaY(bins, { x: 'time', y: 'value', curve: 'step', fill: LIMIT_COLOR, tip: 'x' })
          : Plot.rect(spansOf('crossings'), {
              ...band,
              fill: LIMIT_COLOR,
              stroke: LIMIT_COLOR,
              tip: true,
            }),
        Plot.rect(spansOf('quietest').slice(0, 1), {
          ...band,
          stroke: SLOT_COLOR,
          strokeWidth: 3,
          fill: 'none',
        }),
      ],
    };
  };
</script>

<PlotFigure
  title={hasBeam ? 'Busy and quiet time' : 'Satellites above the mask'}
  {result}
  {spec}
  legend={{ items }}
  {controls}
/>
