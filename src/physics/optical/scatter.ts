// Light that the air scatters into a line of sight: the moonlight law of Krisciunas & Schaefer 1991
// (PASP 103, 1033), used at all angles. The aureole within about 10° is left to the trail itself.
import { angleOfChordDeg, cosDeg } from '../angles.ts';
import { type Direction, localUnitVector } from '../sky/site.ts';
import type { Vec3 } from '../vector.ts';
import { luminanceCdM2 } from './brightness.ts';
import { fluxOfMagnitude } from './magnitude.ts';

/** Four numbers for each source: east, north and up of its unit vector, and its flux. */
export type Sources = Float64Array;

const SOURCE_WORDS = 4;

const EXTINCTION_MAG_PER_AIRMASS = 0.125;
const FOOT_CANDLE_MAG = 16.57;

function phaseFunction(angleDeg: number): number {
  return 10 ** 5.36 * (1.06 + cosDeg(angleDeg) ** 2) + Math.exp(Math.LN10 * (6.15 - angleDeg / 40));
}

/** The airmass is that of the line of sight, not of the source. */
function airFactorCdM2(elevationDeg: number): number {
  const airmass = 1 / Math.sqrt(1 - 0.96 * cosDeg(elevationDeg) ** 2);
  const scatteredShare = 1 - fluxOfMagnitude(EXTINCTION_MAG_PER_AIRMASS * airmass);
  return luminanceCdM2(fluxOfMagnitude(FOOT_CANDLE_MAG) * scatteredShare, 'nanoLambert');
}

/** Magnitudes are as seen from the ground. Sources at or below the horizon are left out. */
export function pointSources(points: (Direction & { magnitude: number })[]): Sources {
  return Float64Array.from(
    points
      .filter(({ elevationDeg }) => elevationDeg > 0)
      .flatMap((point) => [...localUnitVector(point), fluxOfMagnitude(point.magnitude)]),
  );
}

export function scatteredCdM2(sources: Sources, direction: Direction): number {
  const [east, north, up] = localUnitVector(direction);
  let total = 0;
  for (let at = 0; at < sources.length; at += SOURCE_WORDS) {
    const square =
      (sources[at] - east) ** 2 + (sources[at + 1] - north) ** 2 + (sources[at + 2] - up) ** 2;
    total += sources[at + 3] * phaseFunction(angleOfChordDeg(Math.sqrt(square)));
  }
  return total * airFactorCdM2(direction.elevationDeg);
}

/** The phase function by the nearest of these steps of the chord is good to 0.1 %. */
const STEPS_PER_CHORD = 2048;
let phaseTable: Float64Array | undefined;

/** Along a line of sight and along its mirror image in the meridian, which share half the work. */
function tabulatedSums(sources: Sources, sight: Vec3, table: Float64Array): [number, number] {
  // The squared chord, in steps, is 2 − 2 cos θ times this. A little more keeps it positive.
  const scale = 2 * STEPS_PER_CHORD ** 2;
  const offset = scale + 1e-3;
  const east = scale * sight[0];
  const north = scale * sight[1];
  const up = scale * sight[2];
  let total = 0;
  let mirrorTotal = 0;
  for (let at = 0; at < sources.length; at += SOURCE_WORDS) {
    const shared = offset - sources[at + 1] * north - sources[at + 2] * up;
    const eastward = sources[at] * east;
    const flux = sources[at + 3];
    total += flux * table[Math.sqrt(shared - eastward) | 0];
    mirrorTotal += flux * table[Math.sqrt(shared + eastward) | 0];
  }
  return [total, mirrorTotal];
}

/**
 * In elevation and azimuth. Many sources make a smooth glow, for which a coarse mesh does; a few
 * make peaks, and are cheap.
 */
const MESH_STEPS_DEG = [
  [1, 1],
  [2, 2],
  [3, 4],
  [5, 6],
  [5, 10],
];
const MAX_PAIRS = 1_000_000;

/** At the centres of the cells of `skyGrid(rows)`, in cd/m². */
export function scatteredMap(sources: Sources, rows: number): Float32Array {
  const table = (phaseTable ??= new Float64Array(2 * STEPS_PER_CHORD + 1).map((_, step) =>
    phaseFunction(angleOfChordDeg((step + 0.5) / STEPS_PER_CHORD)),
  ));
  const fits = ([upDeg, acrossDeg]: number[]): boolean =>
    (sources.length / SOURCE_WORDS) * (90 / upDeg) * (360 / acrossDeg) <= MAX_PAIRS;
  const [upDeg, acrossDeg] = MESH_STEPS_DEG.find(fits) ?? MESH_STEPS_DEG[MESH_STEPS_DEG.length - 1];
  const width = 360 / acrossDeg + 1;
  const mesh = new Float64Array(width * (90 / upDeg + 1));
  for (let start = 0; start < mesh.length; start += width) {
    const elevationDeg = (start / width) * upDeg;
    for (let step = 0; step < width / 2; step++) {
      const sight = localUnitVector({ azimuthDeg: step * acrossDeg, elevationDeg });
      [mesh[start + step], mesh[start + width - 1 - step]] = tabulatedSums(sources, sight, table);
    }
  }

  const columns = 4 * rows;
  const cellDeg = 90 / rows;
  const map = new Float32Array(rows * columns);
  for (let row = 0; row < rows; row++) {
    const factor = airFactorCdM2((row + 0.5) * cellDeg);
    const up = ((row + 0.5) * cellDeg) / upDeg;
    for (let column = 0; column < columns; column++) {
      const across = ((column + 0.5) * cellDeg) / acrossDeg;
      const node = Math.floor(up) * width + Math.floor(across);
      const share = across - Math.floor(across);
      const lower = mesh[node] + share * (mesh[node + 1] - mesh[node]);
      const upper = mesh[node + width] + share * (mesh[node + width + 1] - mesh[node + width]);
      map[row * columns + column] = factor * (lower + (up - Math.floor(up)) * (upper - lower));
    }
  }
  return map;
}

/** Bins of 4°, on an equal-area projection of the sky. */
const BINS_ACROSS = 40;

/** Merges the light in each small patch of sky into one source at its centre of light. */
export class SourceBins {
  private readonly sums = new Float64Array(SOURCE_WORDS * BINS_ACROSS ** 2);

  /**
   * Adds light in the direction whose east, north and up start at `start`, and in its mirror image
   * in the meridian.
   */
  addPair(vectors: ArrayLike<number>, start: number, flux: number, mirrorFlux: number): void {
    const east = vectors[start];
    const north = vectors[start + 1];
    const up = vectors[start + 2];
    const scale = (BINS_ACROSS / 2 - 1e-3) / Math.sqrt(1 + up);
    const rowStart = BINS_ACROSS * ((BINS_ACROSS / 2 + north * scale) | 0);
    const column = (BINS_ACROSS / 2 + east * scale) | 0;
    const { sums } = this;
    const own = SOURCE_WORDS * (rowStart + column);
    sums[own] += flux * east;
    sums[own + 1] += flux * north;
    sums[own + 2] += flux * up;
    sums[own + 3] += flux;
    const mirror = SOURCE_WORDS * (rowStart + BINS_ACROSS - 1 - column);
    sums[mirror] -= mirrorFlux * east;
    sums[mirror + 1] += mirrorFlux * north;
    sums[mirror + 2] += mirrorFlux * up;
    sums[mirror + 3] += mirrorFlux;
  }

  sources(): Sources {
    const merged: number[] = [];
    for (let at = 0; at < this.sums.length; at += SOURCE_WORDS) {
      const flux = this.sums[at + 3];
      if (flux === 0) continue;
      const east = this.sums[at] / flux;
      const north = this.sums[at + 1] / flux;
      const up = this.sums[at + 2] / flux;
      const length = Math.sqrt(east * east + north * north + up * up);
      merged.push(east / length, north / length, up / length, flux);
    }
    return Float64Array.from(merged);
  }
}

/** Leaves a short list as it is, and merges a long one. */
export function thinSources(sources: Sources): Sources {
  if (sources.length <= SOURCE_WORDS * BINS_ACROSS ** 2) return sources;
  const bins = new SourceBins();
  for (let at = 0; at < sources.length; at += SOURCE_WORDS) {
    bins.addPair(sources, at, sources[at + 3], 0);
  }
  return bins.sources();
}
