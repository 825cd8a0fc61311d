import { cosDeg, RAD_PER_DEG, sinDeg } from '../physics/angles.ts';
import { EARTH_RADIUS_KM } from '../physics/constants.ts';
import {
  BAND_HALF_WIDTH_DEG,
  EXTINCTION_DEPTH,
  ShellView,
  type SmoothShell,
} from '../physics/optical/shell.ts';
import { SPIN_RAD_S } from '../physics/optical/sphere.ts';
import type { Detector, Measure } from '../physics/optical/tally.ts';

/** Vectors are unit vectors in the frame of physics/optical/sphere.ts, three numbers each. */
export interface ShellSumInput {
  shells: SmoothShell[];
  latitudeDeg: number;
  detector: Detector;
  measure: Measure;
  /** None may point below the horizon. */
  sights: Float64Array;
  /** One for all sights, or one for each. Without any, every satellite counts as lit. */
  suns: Float64Array | null;
  /**
   * Asks also for the mirror image of each sight in the meridian. Those sums follow the others, and
   * cost next to nothing: the two sides differ only in what is lit.
   */
  withMirrors?: boolean;
}

/** The Sun of each sight is `suns[stride × sight …]`. A Sun of no length casts no shadow. */
export function sunsOf({ suns }: ShellSumInput): { suns: Float64Array; stride: number } {
  return { suns: suns ?? new Float64Array(3), stride: suns && suns.length > 3 ? 3 : 0 };
}

// The float32 kernels read the three layouts below.

/** Thresholds that stand for "never" and "always" would overflow float32. */
function withinFloat32(flux: number): number {
  return Math.min(1e30, Math.max(1e-30, flux));
}

export function packScene({ latitudeDeg, detector, measure }: ShellSumInput): number[] {
  const siteXKm = EARTH_RADIUS_KM * cosDeg(latitudeDeg);
  return [
    siteXKm,
    EARTH_RADIUS_KM * sinDeg(latitudeDeg),
    SPIN_RAD_S * siteXKm,
    sinDeg(BAND_HALF_WIDTH_DEG),
    cosDeg(BAND_HALF_WIDTH_DEG),
    EXTINCTION_DEPTH,
    detector.elementsPerRate,
    withinFloat32(detector.limitFlux),
    withinFloat32(detector.saturationFlux),
    ...measure.classWeights,
    ...measure.termWeights,
  ];
}

export function packShells({ shells, latitudeDeg }: ShellSumInput): Float32Array {
  return Float32Array.from(
    shells.flatMap((shell) => {
      const view = new ShellView(shell, latitudeDeg);
      const branchDensity = (shell.count * RAD_PER_DEG ** 2) / (4 * Math.PI ** 2 * view.radiusKm);
      return [
        view.shadowDepthKm,
        1 / view.radiusKm,
        1 / shell.altitudeKm,
        view.sinInclination,
        view.cosInclination,
        view.speedKmS,
        view.fluxKm2,
        branchDensity,
      ];
    }),
  );
}

const SIGHT_WORDS = 6;
export const LANES = 4;

/** With the last block filled. */
export function paddedCount({ sights }: ShellSumInput): number {
  return LANES * Math.ceil(sights.length / 3 / LANES);
}

/** From the padded sums of the sights and of their mirror images to what was asked for. */
export function unpackSums(input: ShellSumInput, padded: Float32Array): Float32Array {
  const count = input.sights.length / 3;
  if (!input.withMirrors) return padded.slice(0, count);
  return padded.copyWithin(count, paddedCount(input)).slice(0, 2 * count);
}

/**
 * Blocks of four sights: their x, y and z, then the Sun along each sight and along its mirror image,
 * then the site along the Sun in km. The last sight is repeated to fill its block.
 */
export function packSights(input: ShellSumInput): Float32Array {
  const { sights } = input;
  const { suns, stride } = sunsOf(input);
  const [siteXKm, siteZKm] = packScene(input);
  const count = sights.length / 3;
  const padded = paddedCount(input);
  const mirror = input.withMirrors ? -1 : 1;
  const packed = new Float32Array(SIGHT_WORDS * padded);
  for (let index = 0; index < padded; index++) {
    const sight = 3 * Math.min(index, count - 1);
    const sun = stride === 0 ? 0 : sight;
    const at = SIGHT_WORDS * (index - (index % LANES)) + (index % LANES);
    packed[at] = sights[sight];
    packed[at + LANES] = sights[sight + 1];
    packed[at + 2 * LANES] = sights[sight + 2];
    const inMeridian = sights[sight] * suns[sun] + sights[sight + 2] * suns[sun + 2];
    const eastward = sights[sight + 1] * suns[sun + 1];
    packed[at + 3 * LANES] = inMeridian + eastward;
    packed[at + 4 * LANES] = inMeridian + mirror * eastward;
    packed[at + 5 * LANES] = siteXKm * suns[sun] + siteZKm * suns[sun + 2];
  }
  return packed;
}
