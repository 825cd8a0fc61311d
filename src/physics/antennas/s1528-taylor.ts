import { cosDeg, DEG_PER_RAD, sinDeg } from '../angles.ts';
import { toDb } from '../decibels.ts';
import { requireCount, requireFinite, requirePositive, requireRange } from '../errors.ts';
import { wavelengthM } from '../radio/free-space.ts';
import { type Antenna, ON_AXIS, polarAntenna } from './antenna.ts';
import { airyAmplitude, besselJ, besselJ1Zero } from './bessel.ts';
import type { SymmetricPattern } from './pattern.ts';

export interface S1528TaylorOptions {
  frequencyMHz: number;
  maxGainDbi: number;
  sideLobeRatioDb: number;
  lobes: number;
  /** Full widths of the aperture. */
  radialSizeM: number;
  transverseSizeM: number;
  /** A constant gain from this angle on. Without it the main beam has a mirror image at 180°. */
  farStartDeg?: number;
  farGainDbi?: number;
}

const FAR_GAIN_DBI = -20;

/** This close to a zero of J1, the zero and the pole that cancels it are taken as their limit. */
const POLE_WIDTH = 1e-6;

/** The field, 1 on the axis, as a function of the Recommendation's u. */
function taylorAmplitude(sideLobeRatioDb: number, lobes: number): (u: number) => number {
  const a = Math.acosh(10 ** (sideLobeRatioDb / 20)) / Math.PI;
  const stretch = besselJ1Zero(lobes) / Math.hypot(a, lobes - 0.5);
  const moved = Array.from({ length: lobes - 1 }, (_, index) => ({
    from: besselJ1Zero(index + 1),
    to: stretch * Math.hypot(a, index + 0.5),
  }));
  return (u) => {
    const pole = moved.find(({ from }) => Math.abs(u - from) < POLE_WIDTH);
    let amplitude = pole ? -besselJ(0, pole.from) : airyAmplitude(u);
    for (const zero of moved) {
      amplitude *= 1 - (u / zero.to) ** 2;
      if (zero !== pole) amplitude /= 1 - (u / zero.from) ** 2;
    }
    return amplitude;
  };
}

function halfPowerU(amplitude: (u: number) => number): number {
  const step = 0.001;
  let u = step;
  while (amplitude(u) ** 2 > 0.5) u += step;
  return u;
}

interface TaylorBeam {
  amplitude: (u: number) => number;
  /** u at 90° off the axis, in the plane that lies this far around it from the radial one. */
  maxU: (aroundAxisDeg: number) => number;
  gainDbi: (maxU: number, offAxisDeg: number) => number;
}

function taylorBeam(options: S1528TaylorOptions): TaylorBeam {
  const { maxGainDbi, radialSizeM, transverseSizeM } = options;
  requireFinite('maxGainDbi', maxGainDbi);
  requirePositive('sideLobeRatioDb', options.sideLobeRatioDb);
  requireCount('lobes', options.lobes);
  requirePositive('radialSizeM', radialSizeM);
  requirePositive('transverseSizeM', transverseSizeM);
  requireRange('farStartDeg', options.farStartDeg ?? 180, 0, 180);
  const uPerM = Math.PI / wavelengthM(options.frequencyMHz);
  const amplitude = taylorAmplitude(options.sideLobeRatioDb, options.lobes);
  return {
    amplitude,
    maxU: (aroundAxisDeg) =>
      uPerM *
      Math.hypot(radialSizeM * cosDeg(aroundAxisDeg), transverseSizeM * sinDeg(aroundAxisDeg)),
    gainDbi: (maxU, offAxisDeg) => maxGainDbi + toDb(amplitude(maxU * sinDeg(offAxisDeg)) ** 2),
  };
}

/**
 * A satellite's beam with Taylor illumination, ITU-R S.1528 recommends 1.4, in the plane that lies
 * `aroundAxisDeg` from the radial one. For a circular aperture all planes are alike.
 */
export function s1528TaylorPattern(
  options: S1528TaylorOptions,
  aroundAxisDeg = 0,
): SymmetricPattern {
  const { maxGainDbi, farStartDeg, farGainDbi = FAR_GAIN_DBI } = options;
  const beam = taylorBeam(options);
  const maxU = beam.maxU(aroundAxisDeg);
  return {
    maxGainDbi,
    beamwidthDeg: 2 * Math.asin(Math.min(1, halfPowerU(beam.amplitude) / maxU)) * DEG_PER_RAD,
    pieces: [
      { untilDeg: farStartDeg ?? 180, gainDbi: (angleDeg) => beam.gainDbi(maxU, angleDeg) },
      ...(farStartDeg === undefined ? [] : [{ untilDeg: 180, gainDbi: farGainDbi }]),
    ],
  };
}

/** The same in all planes at once. The radial plane is at 0° around the axis. */
export function s1528TaylorAntenna(options: S1528TaylorOptions): Antenna {
  const { farStartDeg = Infinity, farGainDbi = FAR_GAIN_DBI } = options;
  const beam = taylorBeam(options);
  return polarAntenna(
    (offAxisDeg, aroundDeg) =>
      offAxisDeg < farStartDeg ? beam.gainDbi(beam.maxU(aroundDeg), offAxisDeg) : farGainDbi,
    {
      peakGainDbi: options.maxGainDbi,
      peak: ON_AXIS,
      isSymmetric: options.radialSizeM === options.transverseSizeM,
    },
  );
}
