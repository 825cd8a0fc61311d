<!-- The streaks of one exposure, as they lie on an image with north up. -->
<script lang="ts">
  import { formatFixed } from '../../formats/number-text.ts';
  import { extent } from '../../physics/statistics.ts';
  import type { Exposure } from '../../physics/streaks/exposure.ts';
  import { type FieldShape, outerRadiusDeg } from '../../physics/survey/field.ts';
  import type { Result, Table } from '../../studies/result.ts';
  import { acrossAxis, upAxis } from './axes.ts';
  import { seriesColor } from './colors.ts';
  import { fieldOutline, type PlaneTrack, planeTracks } from './field-picture.ts';
  import type { LegendItem } from './legend.ts';
  import type { PlotSpec } from './plot.ts';
  import PlotFigure from './PlotFigure.svelte';

  interface Props {
    title: string;
    result: Result;
    exposure: Exposure;
    shape: FieldShape;
    tracks: Table;
    nearTracks?: Table;
    /** The number of a satellite to point out. */
    pickedId?: number | null;
    caption: string;
  }

  const { title, result, exposure, shape, tracks, nearTracks, pickedId, caption }: Props = $props();

  const [STREAK_COLOR, PICKED_COLOR, NEAR_COLOR] = [1, 3, 4].map(seriesColor);
  /** Beyond this the tangent plane stretches angles by over 1 %. */
  const WIDE_RADIUS_DEG = 10;
  const MAX_LABELS = 12;
  const MAX_SIDE_PX = 520;
  const MARGINS = { marginLeft: 52, marginRight: 14, marginTop: 26, marginBottom: 40 };

  const outline = $derived(fieldOutline(shape, exposure));
  const streaks = $derived(planeTracks(tracks, exposure));
  const misses = $derived(nearTracks ? planeTracks(nearTracks, exposure) : []);

  const isWide = $derived(outerRadiusDeg(shape) > WIDE_RADIUS_DEG);

  const items: LegendItem[] = $derived([
    { label: 'Streak', color: STREAK_COLOR },
    ...(misses.length > 0
      ? [{ label: 'Near miss', color: NEAR_COLOR, shape: 'dashed' as const }]
      : []),
  ]);

  function describe({ name, timeS, raDeg, decDeg }: PlaneTrack['points'][number]): string {
    return `${name}\n${timeS.toFixed(1)} s after the start\nRA ${raDeg.toFixed(4)}°, Dec ${formatFixed(decDeg, 4)}°`;
  }

  const spec: PlotSpec = (Plot, widthPx) => {
    const axes = { x: 'eastDeg', y: 'northDeg' };
    const points = [...streaks, ...misses].flatMap((track) => track.points);
    const [, reachDeg] = extent(
      [...outline, ...points].map((one) => Math.hypot(one.eastDeg, one.northDeg)),
    );
    const acrossPx = widthPx - MARGINS.marginLeft - MARGINS.marginRight;
    const upPx = Math.min(MAX_SIDE_PX, acrossPx);
    const [upDeg, acrossDeg] = [1, acrossPx / upPx].map((share) => 1.08 * reachDeg * share);
    const lines = (some: PlaneTrack[], style: object): ReturnType<typeof Plot.line> =>
      Plot.line(
        some.flatMap((track, piece) => track.points.map((point) => ({ ...point, piece }))),
        { ...axes, z: 'piece', markerEnd: 'arrow', ...style },
      );
    const picked = [...streaks, ...misses].filter(({ id }) => id === pickedId);
    const labelled = streaks.length <= MAX_LABELS ? [...new Set([...streaks, ...picked])] : picked;
    return {
      ...MARGINS,
      height: upPx + MARGINS.marginTop + MARGINS.marginBottom,
      x: acrossAxis('East of the centre, °', { domain: [acrossDeg, -acrossDeg] }),
      y: upAxis('North of the centre, °', { domain: [-upDeg, upDeg], ticks: 7, grid: false }),
      marks: [
        Plot.line(outline, {
          ...axes,
          stroke: 'currentColor',
          fill: 'currentColor',
          fillOpacity: 0.06,
        }),
        lines(misses, { stroke: NEAR_COLOR, strokeDasharray: '5 3', strokeWidth: 1 }),
        lines(streaks, { stroke: STREAK_COLOR, strokeWidth: 2.2 }),
        lines(picked, { stroke: PICKED_COLOR, strokeWidth: 3.2 }),
        Plot.text(
          labelled.map((track) => track.points[Math.floor(track.points.length / 4)]),
          { ...axes, text: 'name', dy: -9, fill: 'currentColor', stroke: 'var(--plot-background)' },
        ),
        Plot.tip(points, Plot.pointer({ ...axes, title: describe })),
      ],
    };
  };
</script>

<PlotFigure
  {title}
  {result}
  {spec}
  legend={{ items }}
  caption="{caption}{isWide
    ? ' As on an image, the edges are stretched: the axes are true only near the centre.'
    : ''}"
/>
