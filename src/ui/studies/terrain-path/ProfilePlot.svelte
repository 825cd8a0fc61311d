<script lang="ts">
  import { formatFixed } from '../../../formats/number-text.ts';
  import { extent } from '../../../physics/statistics.ts';
  import { SEA } from '../../../physics/terrain/zones.ts';
  import { numbersOf, type Result } from '../../../studies/result.ts';
  import { EDGE_NAME } from '../../../studies/terrain-path/labels.ts';
  import { acrossAxis, upAxis } from '../../figures/axes.ts';
  import { seriesColor } from '../../figures/colors.ts';
  import type { LegendItem } from '../../figures/legend.ts';
  import type { PlotSpec } from '../../figures/plot.ts';
  import PlotFigure from '../../figures/PlotFigure.svelte';
  import { thinSeries } from '../../figures/thin.ts';
  import { GROUND_COLOR } from '../ground/colors.ts';

  const { result, title }: { result: Result; title: string } = $props();

  const DRAWN_COLUMNS = 600;
  const COLORS = {
    ground: GROUND_COLOR,
    cover: seriesColor(2),
    sea: seriesColor(5),
    direct: seriesColor(0),
    rays: seriesColor(1),
  };

  const points = $derived.by(() => {
    const [km, groundM, coverM, zone, bulgeM, directM, fresnelM] = [
      'distanceKm',
      'heightM',
      'coverM',
      'zone',
      'bulgeM',
      'directM',
      'fresnelRadiusM',
    ].map((key) => numbersOf(result.tables.profile, key));
    const kept = new Set([0, ...thinSeries(groundM, DRAWN_COLUMNS), km.length - 1]);
    return [...kept].map((at) => ({
      km: km[at],
      groundM: groundM[at] + bulgeM[at],
      coverM: groundM[at] + bulgeM[at] + coverM[at],
      seaM: zone[at] === SEA ? groundM[at] + bulgeM[at] : NaN,
      lowM: directM[at] - fresnelM[at],
      highM: directM[at] + fresnelM[at],
      text: `${formatFixed(km[at], 2)} km: ground at ${formatFixed(groundM[at], 0)} m`,
    }));
  });

  const marks = $derived.by(() => {
    const { rays } = result.tables;
    const heightM = numbersOf(rays, 'heightM');
    return Array.from(numbersOf(rays, 'distanceKm'), (km, row) => ({
      km,
      heightM: heightM[row],
      name: String(rays.columns.name.values[row]),
    }));
  });

  const isBlocked = $derived(marks[1].name === EDGE_NAME);
  const hasCover = $derived(points.some(({ coverM, groundM }) => coverM > groundM));
  const hasSea = $derived(points.some(({ seaM }) => !Number.isNaN(seaM)));

  const items: LegendItem[] = $derived([
    { label: 'Ground', color: COLORS.ground },
    ...(hasCover ? [{ label: 'Ground cover', color: COLORS.cover }] : []),
    ...(hasSea ? [{ label: 'Sea', color: COLORS.sea }] : []),
    { label: 'Direct line and first Fresnel zone', color: COLORS.direct, shape: 'dashed' },
    ...(isBlocked ? [{ label: 'Horizon rays', color: COLORS.rays }] : []),
    { label: marks[1].name, color: COLORS.rays, shape: 'dot' },
  ]);

  const spec: PlotSpec = (Plot) => {
    const [telescope, edge, transmitter] = marks;
    const [lowM, highM] = extent([
      ...points.flatMap((point) => [point.groundM, point.coverM, point.lowM, point.highM]),
      edge.heightM,
    ]);
    const floorM = lowM - 0.08 * (highM - lowM);
    const at = { x: 'km', y: 'heightM' };
    const halo = { stroke: 'var(--plot-background)', fill: 'currentColor' };
    const named = { ...at, ...halo, text: 'name', dy: -14 };
    const masts = [
      { ...telescope, groundM: points[0].groundM },
      { ...transmitter, groundM: points[points.length - 1].groundM },
    ];
    return {
      height: 300,
      x: acrossAxis('Distance from the telescope, km', { inset: 4 }),
      y: upAxis('Height, m', { domain: [floorM, highM], insetTop: 20 }),
      marks: [
        Plot.areaY(points, { x: 'km', y1: 'groundM', y2: 'coverM', fill: COLORS.cover }),
        Plot.areaY(points, {
          x: 'km',
          y1: floorM,
          y2: 'groundM',
          fill: COLORS.ground,
          fillOpacity: 0.75,
        }),
        Plot.line(points, { x: 'km', y: 'seaM', stroke: COLORS.sea, strokeWidth: 4 }),
        Plot.areaY(points, {
          x: 'km',
          y1: 'lowM',
          y2: 'highM',
          fill: COLORS.direct,
          fillOpacity: 0.18,
        }),
        Plot.line([telescope, transmitter], {
          ...at,
          stroke: COLORS.direct,
          strokeDasharray: '5 3',
        }),
        Plot.line(isBlocked ? marks : [], { ...at, stroke: COLORS.rays, strokeWidth: 1.8 }),
        Plot.dot([edge], { ...at, fill: COLORS.rays, r: 4 }),
        Plot.ruleX(masts, { x: 'km', y1: 'groundM', y2: 'heightM', strokeWidth: 2.5 }),
        Plot.text([telescope], { ...named, textAnchor: 'start' }),
        Plot.text([transmitter], { ...named, textAnchor: 'end' }),
        Plot.tip(points, Plot.pointerX({ x: 'km', y: 'groundM', title: 'text' })),
      ],
    };
  };
</script>

<PlotFigure
  {title}
  {result}
  {spec}
  legend={{ items }}
  caption="The ground is raised by the bulge of the effective Earth, so that rays are straight."
/>
