// The terrain work for one sector of a map. It depends on neither frequency, heights nor percentage.
import { ductingPercent, logLandFactor } from './climate.ts';
import { type Fan, NEAR_STEPS, sectorRays } from './fan.ts';
import { intervalCount } from './profile.ts';
import { RaySampler } from './ray.ts';
import { type Gaps, Survey, type Terrain } from './terrain.ts';
import { FAR_FROM_COAST_KM, zoneRuns, zonesOfHeights } from './zones.ts';

/** A value for each path, or one for all. */
export type PerPath = number | ArrayLike<number>;

/**
 * Paths from one fixed end. Each runs over the first heights of a ray, which are a step apart,
 * and then on to its own end.
 */
export interface RayPaths {
  count: number;
  /** The rays, back to back. Each starts with the ground at the fixed end. */
  heightsM: Float32Array | Float64Array;
  /** Where the path's ray starts. Paths of one ray should follow each other. */
  start: PerPath;
  /** The points between its ends: at least one. */
  innerCount: PerPath;
  stepKm: PerPath;
  /** Its length, in steps. */
  steps: PerPath;
  /** At its far end. */
  groundM: PerPath;
  beta0Percent: PerPath;
  dlmKm: PerPath;
  seaFraction: PerPath;
  txCoastKm: PerPath;
  rxCoastKm: PerPath;
}

export interface Sector {
  /** The pixel of each path. */
  pixels: Uint32Array;
  paths: RayPaths & { groundM: Float32Array };
  gaps: Gaps;
}

/** Pixels that share a profile: those from `first` up to `end` in the sector's list. */
interface Ray {
  bearingDeg: number;
  stepM: number;
  heightCount: number;
  first: number;
  end: number;
}

type Columns = Record<'start' | 'innerCount' | 'stepKm' | 'steps' | 'groundM', Float32Array>;

function innerCountOf(steps: number): number {
  return Math.floor(steps - 0.5);
}

function raysOf(fan: Fan, firstRay: number, endRay: number): { rays: Ray[]; pixels: Uint32Array } {
  const { rayStarts, rayCount, distanceM, stepM } = fan;
  const pixels = new Uint32Array(rayStarts[endRay] - rayStarts[firstRay]);
  const rays: Ray[] = [];
  // Pixels on shared rays fill the list from the front, and near ones from the back.
  let end = 0;
  let nearStart = pixels.length;
  for (let ray = firstRay; ray < endRay; ray++) {
    const first = end;
    let reachM = 0;
    for (let at = rayStarts[ray]; at < rayStarts[ray + 1]; at++) {
      const pixel = fan.pixels[at];
      if (distanceM[pixel] >= NEAR_STEPS * stepM) {
        pixels[end++] = pixel;
        reachM = Math.max(reachM, distanceM[pixel]);
        continue;
      }
      pixels[--nearStart] = pixel;
      const heightCount = intervalCount(distanceM[pixel], stepM);
      rays.push({
        bearingDeg: fan.bearingDeg[pixel],
        stepM: distanceM[pixel] / heightCount,
        heightCount,
        first: nearStart,
        end: nearStart + 1,
      });
    }
    if (end === first) continue;
    const heightCount = innerCountOf(reachM / stepM) + 1;
    rays.push({ bearingDeg: (360 * ray) / rayCount, stepM, heightCount, first, end });
  }
  return { rays, pixels };
}

type Zones = Pick<RayPaths, 'beta0Percent' | 'dlmKm' | 'seaFraction' | 'txCoastKm' | 'rxCoastKm'>;

function midLatitudeDeg({ grid }: Fan, pixel: number): number {
  return (grid.centre.latitudeDeg + grid.latitudeDeg(Math.floor(pixel / grid.columns))) / 2;
}

function inlandZones(fan: Fan, pixels: Uint32Array): Zones {
  // β0 changes so slowly that the nearest step's land factor will do.
  const logLand = Float64Array.from({ length: Math.ceil(fan.reachSteps) + 2 }, (_, step) =>
    logLandFactor((step * fan.stepM) / 1000, (step * fan.stepM) / 1000),
  );
  const beta0Percent = new Float32Array(pixels.length);
  const dlmKm = new Float32Array(pixels.length);
  for (let path = 0; path < pixels.length; path++) {
    const distanceM = fan.distanceM[pixels[path]];
    const step = Math.round(distanceM / fan.stepM);
    beta0Percent[path] = ductingPercent(midLatitudeDeg(fan, pixels[path]), logLand[step]);
    dlmKm[path] = distanceM / 1000;
  }
  const coasts = { txCoastKm: FAR_FROM_COAST_KM, rxCoastKm: FAR_FROM_COAST_KM };
  return { beta0Percent, dlmKm, seaFraction: 0, ...coasts };
}

/** Each path has the zones of its ray, up to its last inner point. */
function seaZones(
  fan: Fan,
  pixels: Uint32Array,
  rays: Ray[],
  paths: Columns,
  heightsM: Float32Array,
): Zones {
  const column = (): Float32Array => new Float32Array(pixels.length);
  const beta0Percent = column();
  const copied = {
    dlmKm: column(),
    seaFraction: column(),
    txCoastKm: column(),
    rxCoastKm: column(),
  };
  for (const { first, end, heightCount, stepM } of rays) {
    const rayM = heightsM.subarray(paths.start[first], paths.start[first] + heightCount);
    const distanceKm = rayM.map((_, step) => (step * stepM) / 1000);
    const runs = zoneRuns(distanceKm, zonesOfHeights(rayM, stepM / 1000));
    for (let path = first; path < end; path++) {
      const point = paths.innerCount[path];
      const logLand = logLandFactor(runs.dtmKm[point], runs.dlmKm[point]);
      beta0Percent[path] = ductingPercent(midLatitudeDeg(fan, pixels[path]), logLand);
      copied.dlmKm[path] = runs.dlmKm[point];
      copied.seaFraction[path] = runs.seaFraction[point];
      copied.txCoastKm[path] = runs.txCoastKm[point];
      copied.rxCoastKm[path] = runs.rxCoastKm[point];
    }
  }
  return { beta0Percent, ...copied };
}

/** Ends the path of each of a ray's pixels on that pixel's own distance and ground. */
function endPaths(
  {
    fan,
    survey,
    pixels,
    columns,
  }: { fan: Fan; survey: Survey; pixels: Uint32Array; columns: Columns },
  { stepM, first, end }: Ray,
  start: number,
  rayM: Float32Array,
): void {
  const { grid } = fan;
  for (let path = first; path < end; path++) {
    const pixel = pixels[path];
    const steps = fan.distanceM[pixel] / stepM;
    const innerCount = innerCountOf(steps);
    columns.start[path] = start;
    columns.innerCount[path] = innerCount;
    columns.stepKm[path] = stepM / 1000;
    columns.steps[path] = steps;
    columns.groundM[path] = survey.groundM(
      grid.latitudeDeg(Math.floor(pixel / grid.columns)),
      grid.longitudeDeg(pixel % grid.columns),
      rayM[innerCount],
    );
  }
}

export function surveySector(terrain: Terrain, fan: Fan, sector: number): Sector {
  const { grid } = fan;
  const { rays, pixels } = raysOf(fan, ...sectorRays(fan, sector));
  const heightsM = new Float32Array(rays.reduce((total, ray) => total + ray.heightCount, 0));
  const column = (): Float32Array => new Float32Array(pixels.length);
  const columns: Columns = {
    start: column(),
    innerCount: column(),
    stepKm: column(),
    steps: column(),
    groundM: column(),
  };

  const survey = new Survey(terrain);
  const sampler = new RaySampler(survey, grid);
  let start = 0;
  for (const ray of rays) {
    const rayM = heightsM.subarray(start, start + ray.heightCount);
    sampler.sample(ray.bearingDeg, ray.stepM, rayM);
    endPaths({ fan, survey, pixels, columns }, ray, start, rayM);
    start += ray.heightCount;
  }

  const gaps = survey.finish();
  const zones = terrain.hasSea
    ? seaZones(fan, pixels, rays, columns, heightsM)
    : inlandZones(fan, pixels);
  return { pixels, paths: { count: pixels.length, heightsM, ...columns, ...zones }, gaps };
}
