// A map's pixels, shared out among rays from its centre. Each pixel takes the profile of the
// nearest ray, cut half a step short, and ends it on its own distance and ground.
import { InputError, requirePositive } from '../errors.ts';
import type { MapGrid } from './map-grid.ts';
import { MAX_PROFILE_POINTS, MIN_PATH_M } from './profile.ts';

const MIN_RAYS = 2048;
/** Closer in, a ray has too few samples to stand for a profile, so a pixel gets its own. */
export const NEAR_STEPS = 8;
const MAX_SAMPLES = 400_000_000;

/** A sector is sampled, kept and solved as one piece, and must fit a GPU's buffers. */
const SECTOR_SAMPLES = 1_500_000;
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
  stepM: number;
  /** By pixel. */
  distanceM: Float32Array;
  bearingDeg: Float32Array;
  /** The pixels in the order of their rays, but for the one that the centre is in. */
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

export function fanOf(grid: MapGrid, stepM: number): Fan {
  const plan = planFan(grid, stepM);
  const { rayCount } = plan;
  const { distanceM, bearingDeg } = grid.courses();
  const rayOf = (pixel: number): number => ((bearingDeg[pixel] * rayCount) / 360 + 0.5) | 0;

  // A counting sort. The ray just past the last is the first again.
  const rayStarts = new Uint32Array(rayCount + 1);
  for (let pixel = 0; pixel < distanceM.length; pixel++) {
    if (distanceM[pixel] >= MIN_PATH_M) rayStarts[(rayOf(pixel) % rayCount) + 1]++;
  }
  for (let ray = 0; ray < rayCount; ray++) rayStarts[ray + 1] += rayStarts[ray];
  const nextPlace = rayStarts.slice();
  const pixels = new Uint32Array(rayStarts[rayCount]);
  for (let pixel = 0; pixel < distanceM.length; pixel++) {
    if (distanceM[pixel] >= MIN_PATH_M) pixels[nextPlace[rayOf(pixel) % rayCount]++] = pixel;
  }
  return { ...plan, grid, stepM, distanceM, bearingDeg, pixels, rayStarts };
}

/** The rays of a sector: from the first, up to but not including the second. */
export function sectorRays({ rayCount, sectorCount }: FanPlan, sector: number): [number, number] {
  const edge = (index: number): number => Math.round((index * rayCount) / sectorCount);
  return [edge(sector), edge(sector + 1)];
}
