// The avoidance map of Hu, Rawls, Yoachim & Ivezić (2022). All maps are HEALPix, in ring order.
import { RAD_PER_DEG } from '../angles.ts';
import { InputError, requirePositive } from '../errors.ts';
import {
  type PixelRing,
  pixelCount,
  pixelRing,
  ringPixel,
  ringPixelCentre,
} from '../sky/healpix.ts';

const FWHM_PER_SIGMA = Math.sqrt(8 * Math.LN2);
const CUT_SIGMAS = 5;
const TURN_RAD = 2 * Math.PI;

interface Gaussian {
  sigmaRad: number;
  cosCut: number;
  /** The weight of a pixel at the centre. */
  peak: number;
}

/** Adds to the pixels of one ring what they get from all those of another. */
function spreadRing(
  source: PixelRing,
  target: PixelRing,
  { sigmaRad, cosCut, peak }: Gaussian,
  [map, smooth]: [ArrayLike<number>, Float64Array],
): void {
  const level = source.z * target.z;
  const swing = Math.sqrt((1 - source.z ** 2) * (1 - target.z ** 2));
  if (level + swing < cosCut) return;
  const stepRad = TURN_RAD / target.length;
  const reach = Math.acos(Math.max(-1, Math.min(1, (cosCut - level) / swing))) / stepRad;

  // Between rings of one length, every pixel has the same neighbours.
  const isRegular = source.length === target.length;
  let weights: number[] = [];
  for (let place = 0; place < source.length; place++) {
    const value = map[source.firstPixel + place];
    if (value === 0) continue;
    const centre =
      (source.shift + (isRegular ? 0 : place)) * (target.length / source.length) - target.shift;
    const first = Math.ceil(centre - reach);
    if (!isRegular || weights.length === 0) {
      const length = Math.min(target.length, Math.floor(centre + reach) - first + 1);
      weights = [];
      for (let step = 0; step < length; step++) {
        const cosAngle = level + swing * Math.cos((first + step - centre) * stepRad);
        weights.push(peak * Math.exp(-0.5 * (Math.acos(Math.min(1, cosAngle)) / sigmaRad) ** 2));
      }
    }
    const start = first + (isRegular ? place : 0) + target.length;
    for (let step = 0; step < weights.length; step++) {
      smooth[target.firstPixel + ((start + step) % target.length)] += value * weights[step];
    }
  }
}

/** A Gaussian between pixel centres. It keeps the sum while the FWHM is two pixels or more. */
export function smoothMap(nside: number, map: ArrayLike<number>, fwhmDeg: number): Float64Array {
  requirePositive('smoothFwhmDeg', fwhmDeg);
  const smooth = new Float64Array(pixelCount(nside));
  const sigmaRad = (fwhmDeg * RAD_PER_DEG) / FWHM_PER_SIGMA;
  const gaussian: Gaussian = {
    sigmaRad,
    cosCut: Math.cos(Math.min(Math.PI, CUT_SIGMAS * sigmaRad)),
    peak: 2 / (smooth.length * sigmaRad ** 2),
  };
  const rings = Array.from({ length: 4 * nside - 1 }, (_, index) => pixelRing(nside, index + 1));
  for (const source of rings) {
    for (const target of rings) spreadRing(source, target, gaussian, [map, smooth]);
  }
  return smooth;
}

export interface RewardOptions {
  nside: number;
  smoothFwhmDeg: number;
  rewardNside: number;
}

export function checkRewardOptions({ nside, rewardNside }: RewardOptions): void {
  if (pixelCount(rewardNside) > pixelCount(nside)) {
    throw new InputError(`The reward's nside, ${rewardNside}, is above the forecast's, ${nside}.`);
  }
}

/** Minus the mean of the smoothed counts in each coarse pixel, so never positive. */
export function rewardMap(counts: ArrayLike<number>, options: RewardOptions): Float64Array {
  checkRewardOptions(options);
  const { nside, smoothFwhmDeg, rewardNside } = options;
  const reward = new Float64Array(pixelCount(rewardNside));
  const share = (rewardNside / nside) ** 2;
  smoothMap(nside, counts, smoothFwhmDeg).forEach((value, pixel) => {
    if (value > 0) reward[ringPixel(rewardNside, ringPixelCentre(nside, pixel))] -= share * value;
  });
  return reward;
}
