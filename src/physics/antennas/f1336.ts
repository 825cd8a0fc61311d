// The sector antenna of ITU-R F.1336, recommends 3.1, for 400 MHz to 6 GHz.
import { atan2Deg, cosDeg, sinDeg } from '../angles.ts';
import { fromDb, toDb } from '../decibels.ts';
import { InputError, requireFinite, requirePositive, requireRange } from '../errors.ts';
import { type Antenna, panelAntenna, requirePanelDirection } from './antenna.ts';

export interface F1336Options {
  /** `peak` for one interferer, `average` for the sum of many. */
  sideLobes: 'peak' | 'average';
  maxGainDbi: number;
  azimuthBeamwidthDeg: number;
  /** Without it, it follows from the gain, for sectors of up to 120°. */
  elevationBeamwidthDeg?: number;
  /** The side-lobe factors: kp or ka, kh and kv. Usual are 0.7, 0.7 and 0.3. */
  k: number;
  kh: number;
  kv: number;
  mechanicalDowntiltDeg?: number;
  electricalDowntiltDeg?: number;
}

export const F1336_RANGE_MHZ = [400, 6000] as const;

const MAX_TILT_DEG = 89;

function elevationWidthOfDeg(options: F1336Options): number {
  const { maxGainDbi, azimuthBeamwidthDeg, elevationBeamwidthDeg } = options;
  if (elevationBeamwidthDeg === undefined && azimuthBeamwidthDeg > 120) {
    throw new InputError('For a sector wider than 120°, give the elevation beamwidth.');
  }
  const widthDeg = elevationBeamwidthDeg ?? (31_000 * fromDb(-maxGainDbi)) / azimuthBeamwidthDeg;
  requirePositive('The elevation beamwidth', widthDeg);
  requireRange('The elevation beamwidth', widthDeg, 0, 180);
  return widthDeg;
}

/** Relative gains in the two planes, each against the angle in beamwidths. */
function planesOf(
  { sideLobes, k, kh, kv }: F1336Options,
  elevationWidthDeg: number,
): Record<'horizontalDb' | 'verticalDb', (widths: number) => number> {
  const averagingDb = sideLobes === 'peak' ? 0 : 3;
  const backDb = -12 - averagingDb + toDb(1 + 8 * k) - 15 * Math.log10(180 / elevationWidthDeg);
  const mainLobeEnd = Math.sqrt(sideLobes === 'peak' ? 1 - 0.36 * kv : 1.33 - 0.33 * kv);
  const nearDb = (widths: number): number => -12 - averagingDb + toDb(widths ** -1.5 + kv);
  const zenith = 90 / elevationWidthDeg;
  // The Recommendation's C: the slope that joins the near side lobes to the back level at the zenith.
  const dbPerDecade = (nearDb(4) - backDb) / Math.log10(zenith / 4);
  return {
    horizontalDb: (widths) =>
      Math.max(
        backDb,
        widths <= 0.5 ? -12 * widths ** 2 : -12 * widths ** (2 - kh) - 3 * (1 - 0.5 ** -kh),
      ),
    verticalDb(widths) {
      if (widths < mainLobeEnd) return -12 * widths ** 2;
      if (widths < 4) return nearDb(widths);
      return widths < zenith ? nearDb(4) - dbPerDecade * Math.log10(widths / 4) : backDb;
    },
  };
}

export function f1336Antenna(options: F1336Options): Antenna {
  const {
    maxGainDbi,
    azimuthBeamwidthDeg,
    mechanicalDowntiltDeg = 0,
    electricalDowntiltDeg = 0,
  } = options;
  if (!['peak', 'average'].includes(options.sideLobes))
    throw new InputError('sideLobes must be peak or average.');
  requireFinite('maxGainDbi', maxGainDbi);
  requirePositive('azimuthBeamwidthDeg', azimuthBeamwidthDeg);
  requireRange('azimuthBeamwidthDeg', azimuthBeamwidthDeg, 0, 360);
  for (const name of ['k', 'kh', 'kv'] as const) requireRange(name, options[name], 0, 1);
  requireRange('mechanicalDowntiltDeg', mechanicalDowntiltDeg, -MAX_TILT_DEG, MAX_TILT_DEG);
  requireRange('electricalDowntiltDeg', electricalDowntiltDeg, -MAX_TILT_DEG, MAX_TILT_DEG);
  const peakElevationDeg = -(mechanicalDowntiltDeg + electricalDowntiltDeg);
  requireRange('The sum of the two downtilts', -peakElevationDeg, -90, 90);

  const elevationWidthDeg = elevationWidthOfDeg(options);
  const { horizontalDb, verticalDb } = planesOf(options, elevationWidthDeg);
  const behindDb = horizontalDb(180 / azimuthBeamwidthDeg);
  const [cosTilt, sinTilt] = [cosDeg(mechanicalDowntiltDeg), sinDeg(mechanicalDowntiltDeg)];

  function sectorGainDbi(azimuthDeg: number, elevationDeg: number): number {
    requirePanelDirection(azimuthDeg, elevationDeg);
    const ahead = cosDeg(elevationDeg) * cosDeg(azimuthDeg);
    const right = cosDeg(elevationDeg) * sinDeg(azimuthDeg);
    const forward = ahead * cosTilt - sinDeg(elevationDeg) * sinTilt;
    const up = sinDeg(elevationDeg) * cosTilt + ahead * sinTilt;
    const aboveBeamDeg = atan2Deg(up, Math.hypot(forward, right)) + electricalDowntiltDeg;
    const stretchedDeg =
      (90 * aboveBeamDeg) / (90 + Math.sign(aboveBeamDeg) * electricalDowntiltDeg);
    const sidewaysDb = horizontalDb(Math.abs(atan2Deg(right, forward)) / azimuthBeamwidthDeg);
    const verticalShare = 1 - sidewaysDb / behindDb;
    return (
      maxGainDbi +
      sidewaysDb +
      verticalShare * verticalDb(Math.abs(stretchedDeg) / elevationWidthDeg)
    );
  }
  return panelAntenna(sectorGainDbi, { azimuthDeg: 0, elevationDeg: peakElevationDeg });
}
