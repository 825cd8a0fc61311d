// The terrain work for one sector of a map. It depends on neither frequency, heights nor percentage.
import { ductingPercent, logLandFactor } from './climate.ts';
import { type Fan, sectorRays } from './fan.ts';
import { LineCollector, type LineSampler } from './grid-lines.ts';
import { intervalCount } from './profile.ts';
import type { PathZones, RayPaths } from './ray-paths.ts';
import { type Gaps, joinGaps, Survey, type Terrain } from './terrain.ts';
import { FAR_FROM_COAST_KM, zoneRuns, zonesOfHeights } from './zones.ts';

export interface Sector {
  /** The pixel of each path. */
  pixels: Uint32Array;
  paths: RayPaths & { groundM: Float32Array };
  gaps: Gaps;
}

type Columns = Record<'start' | 'innerCount' | 'stepKm' | 'steps' | 'groundM', Float32Array>;

/** Paths that share a profile: those from `first` up to `end`. */
interface Ray {
  first: number;
  end: number;
  stepM: number;
  /** Its place among the heights. */
  start: number;
  heightCount: number;
}

/** A sector as it is being laid out. */
interface Layout {
  fan: Fan;
  pixels: Uint32Array;
  columns: Columns;
  rays: Ray[];
}

/** Ends the paths of a ray on their pixels' own distance and ground. Gives the heights it needs. */
function endPaths(layout: Layout, first: number, end: number, stepM: number): number {
  const { pixels } = layout;
  const { distanceM, groundM } = layout.fan;
  const { steps, innerCount, groundM: endM } = layout.columns;
  let most = 0;
  for (let path = first; path < end; path++) {
    const ownSteps = distanceM[pixels[path]] / stepM;
    const inner = (ownSteps - 0.5) | 0;
    steps[path] = ownSteps;
    innerCount[path] = inner;
    endM[path] = groundM[pixels[path]];
    most = Math.max(most, inner);
  }
  return most + 1;
}

function addRay(layout: Layout, first: number, end: number, stepM: number, start: number): Ray {
  const ray = { first, end, stepM, start, heightCount: endPaths(layout, first, end, stepM) };
  layout.columns.start.fill(start, first, end);
  layout.columns.stepKm.fill(stepM / 1000, first, end);
  layout.rays.push(ray);
  return ray;
}

/** The first sector also has the near pixels. */
function layOut(fan: Fan, sector: number, lines: LineCollector): Layout {
  const { rayStarts, rayCount, layer } = fan;
  const [firstRay, endRay] = sectorRays(fan, sector);
  const offset = sector === 0 ? 0 : rayStarts[firstRay];
  const pixels = fan.pixels.slice(offset, rayStarts[endRay]);
  const column = (): Float32Array => new Float32Array(pixels.length);
  const columns = {
    start: column(),
    innerCount: column(),
    stepKm: column(),
    steps: column(),
    groundM: column(),
  };
  const layout: Layout = { fan, pixels, columns, rays: [] };

  for (let path = 0; path < rayStarts[firstRay] - offset; path++) {
    const distanceM = fan.distanceM[pixels[path]];
    const stepM = distanceM / intervalCount(distanceM, fan.stepM);
    const { heightCount } = addRay(layout, path, path + 1, stepM, lines.heightCount);
    layer.addRay(lines, fan.bearingDeg[pixels[path]], stepM, heightCount);
  }
  for (let index = firstRay; index < endRay; index++) {
    const first = rayStarts[index] - offset;
    const end = rayStarts[index + 1] - offset;
    if (first === end) continue;
    const { heightCount } = addRay(layout, first, end, fan.stepM, lines.heightCount);
    layer.addRay(lines, (360 * index) / rayCount, fan.stepM, heightCount);
  }
  return layout;
}

/** For each row of the map, that of the middle of a path to it. */
function midLatitudesDeg({ grid }: Fan): Float64Array {
  return new Float64Array(grid.rows).map(
    (_, row) => (grid.centre.latitudeDeg + grid.latitudeDeg(row)) / 2,
  );
}

function inlandZones({ fan, pixels }: Layout): PathZones {
  const { stepM, distanceM } = fan;
  const { columns } = fan.grid;
  const latitudesDeg = midLatitudesDeg(fan);
  // β0 changes so slowly that the nearest step's land factor will do.
  const logLand = new Float64Array(Math.ceil(fan.reachSteps) + 2).map((_, step) =>
    logLandFactor((step * stepM) / 1000, (step * stepM) / 1000),
  );
  const beta0Percent = new Float32Array(pixels.length);
  const dlmKm = new Float32Array(pixels.length);
  const coastKm = FAR_FROM_COAST_KM;
  const zones = { beta0Percent, dlmKm, seaFraction: 0, txCoastKm: coastKm, rxCoastKm: coastKm };
  for (let path = 0; path < pixels.length; path++) {
    const pixel = pixels[path];
    const step = (distanceM[pixel] / stepM + 0.5) | 0;
    beta0Percent[path] = ductingPercent(latitudesDeg[(pixel / columns) | 0], logLand[step]);
    dlmKm[path] = distanceM[pixel] / 1000;
  }
  return zones;
}

/** Each path has the zones of its ray, up to its last inner point. */
function seaZones({ fan, pixels, rays, columns }: Layout, heightsM: Float32Array): PathZones {
  const latitudesDeg = midLatitudesDeg(fan);
  const column = (): Float32Array => new Float32Array(pixels.length);
  const zones = {
    beta0Percent: column(),
    dlmKm: column(),
    seaFraction: column(),
    txCoastKm: column(),
    rxCoastKm: column(),
  };
  for (const { first, end, start, heightCount, stepM } of rays) {
    const rayM = heightsM.subarray(start, start + heightCount);
    const distanceKm = rayM.map((_, step) => (step * stepM) / 1000);
    const runs = zoneRuns(distanceKm, zonesOfHeights(rayM, stepM / 1000));
    for (let path = first; path < end; path++) {
      const point = columns.innerCount[path];
      const latitudeDeg = latitudesDeg[Math.floor(pixels[path] / fan.grid.columns)];
      const logLand = logLandFactor(runs.dtmKm[point], runs.dlmKm[point]);
      zones.beta0Percent[path] = ductingPercent(latitudeDeg, logLand);
      zones.dlmKm[path] = runs.dlmKm[point];
      zones.seaFraction[path] = runs.seaFraction[point];
      zones.txCoastKm[path] = runs.txCoastKm[point];
      zones.rxCoastKm[path] = runs.rxCoastKm[point];
    }
  }
  return zones;
}

/** A pixel in a void stands as high as the last point of its ray. */
function mend(survey: Survey, { rays, columns }: Layout, heightsM: Float32Array): void {
  const { groundM, innerCount, start } = columns;
  if (survey.terrain.hasSea || heightsM.includes(NaN)) {
    for (const ray of rays) survey.mend(heightsM.subarray(ray.start, ray.start + ray.heightCount));
  }
  if (!survey.terrain.hasSea && !groundM.includes(NaN)) return;
  for (let path = 0; path < groundM.length; path++) {
    groundM[path] = survey.mendedM(groundM[path], heightsM[start[path] + innerCount[path]]);
  }
}

export async function surveySector(
  terrain: Terrain,
  fan: Fan,
  sector: number,
  sample: LineSampler,
): Promise<Sector> {
  const survey = new Survey(terrain);
  const lines = new LineCollector(survey, fan.grid.bounds(), fan.stepM);
  const layout = layOut(fan, sector, lines);
  const heightsM = await sample(lines);
  mend(survey, layout, heightsM);
  const gaps = joinGaps([fan.gaps, survey.finish()]);

  const { pixels, columns } = layout;
  const zones = terrain.hasSea ? seaZones(layout, heightsM) : inlandZones(layout);
  return { pixels, paths: { count: pixels.length, heightsM, ...columns, ...zones }, gaps };
}
