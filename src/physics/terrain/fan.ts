// A map's pixels, shared out among rays from its centre. Each pixel takes the profile of the
// nearest ray, cut half a step short, and ends it on its own distance and ground.
import { InputError, requirePositive } from '../errors.ts';
import { LineCollector, type LineSampler } from './grid-lines.ts';
import type { MapGrid } from './map-grid.ts';
import { MAX_PROFILE_POINTS, MIN_PATH_M } from './profile.ts';
import { RayLayer } from './ray.ts';
import { type Gaps, Survey, type Terrain } from './terrain.ts';

const MIN_RAYS = 2048;
/** Closer in, a ray has too few samples to stand for a profile, so a pixel gets its own. */
const NEAR_STEPS = 8;
const MAX_SAMPLES = 400_000_000;

/** A sector is sampled, kept and solved as one piece. Small ones reuse the same memory. */
const SECTOR_SAMPLES = 500_000;
const SECTOR_PIXELS = 60_000;

export interface FanPlan {
  /** Enough to be one step apart at the corners of the map. */
  rayCount: number;
  sectorCount: number;
  /** From the centre to a corner. */
  reachSteps: number;
}

export interface Fan extends FanPlan {
  grid: MapGrid;
  layer: RayLayer;
  stepM: number;
  /** By pixel. The ground is NaN in a void. */
  distanceM: Float32Array;
  bearingDeg: Float32Array;
  groundM: Float32Array;
  gaps: Gaps;
  /** The near pixels, then the others in the order of their rays, and last the centre's own. */
  pixels: Uint32Array;
  /** Where each ray's pixels start in that list, and where the last ray's end. */
  rayStarts: Uint32Array;
}

export function planFan(grid: MapGrid, stepM: number): FanPlan {
  requirePositive('stepM', stepM);
  const reachSteps = grid.reachM() / stepM;
  const rayCount = Math.max(MIN_RAYS, Math.ceil(2 * Math.PI * reachSteps));
  const pixelCount = grid.columns * grid.rows;
  const samples = Math.min(rayCount, pixelCount) * reachSteps;
  if (samples > MAX_SAMPLES || reachSteps > MAX_PROFILE_POINTS) {
    throw new InputError(
      `At a step of ${Math.round(stepM)} m this map needs over ${MAX_SAMPLES / 1e6} million heights. ` +
        'Take a longer step or a smaller map.',
    );
  }
  const sectorCount = Math.ceil(Math.max(samples / SECTOR_SAMPLES, pixelCount / SECTOR_PIXELS));
  return { rayCount, sectorCount, reachSteps };
}

/** For each pixel: 0 if it is near, 1 more than its ray, or one beyond those for the centre. */
function groupsOf(
  { distanceM, bearingDeg }: Pick<Fan, 'distanceM' | 'bearingDeg'>,
  rayCount: number,
  nearM: number,
): Uint32Array {
  const groups = new Uint32Array(distanceM.length);
  const raysPerDeg = rayCount / 360;
  const centreGroup = rayCount + 1;
  for (let pixel = 0; pixel < groups.length; pixel++) {
    const group = 1 + (((bearingDeg[pixel] * raysPerDeg + 0.5) | 0) % rayCount);
    const isCentre = distanceM[pixel] < MIN_PATH_M;
    groups[pixel] = distanceM[pixel] >= nearM ? group : isCentre ? centreGroup : 0;
  }
  return groups;
}

function countInto(counts: Uint32Array, groups: Uint32Array): void {
  for (let pixel = 0; pixel < groups.length; pixel++) counts[groups[pixel]]++;
}

function placeInto(pixels: Uint32Array, nextPlace: Uint32Array, groups: Uint32Array): void {
  for (let pixel = 0; pixel < groups.length; pixel++) pixels[nextPlace[groups[pixel]]++] = pixel;
}

/** A counting sort. */
function sortPixels(groups: Uint32Array, rayCount: number): Pick<Fan, 'pixels' | 'rayStarts'> {
  const starts = new Uint32Array(rayCount + 3);
  countInto(starts.subarray(1), groups);
  for (let group = 1; group < starts.length; group++) starts[group] += starts[group - 1];
  const pixels = new Uint32Array(groups.length);
  placeInto(pixels, starts.slice(), groups);
  return { pixels, rayStarts: starts.subarray(1, -1) };
}

export async function fanOf(
  terrain: Terrain,
  grid: MapGrid,
  stepM: number,
  sample: LineSampler,
): Promise<Fan> {
  const plan = planFan(grid, stepM);
  const courses = grid.courses();
  const order = sortPixels(groupsOf(courses, plan.rayCount, NEAR_STEPS * stepM), plan.rayCount);

  const survey = new Survey(terrain);
  const lines = new LineCollector(survey, grid.bounds(), 0);
  for (let row = 0; row < grid.rows; row++) {
    const curve = Float64Array.of(
      grid.latitudeDeg(row),
      0,
      0,
      grid.longitudeDeg(0),
      grid.columnDeg,
      0,
    );
    lines.add(curve, 0, 1, grid.columns);
  }
  const gaps = survey.finish();
  const groundM = await sample(lines);
  return { ...plan, ...courses, ...order, grid, layer: new RayLayer(grid), stepM, gaps, groundM };
}

/** The rays of a sector: from the first, up to but not including the second. */
export function sectorRays({ rayCount, sectorCount }: FanPlan, sector: number): [number, number] {
  const edge = (index: number): number => Math.round((index * rayCount) / sectorCount);
  return [edge(sector), edge(sector + 1)];
}
