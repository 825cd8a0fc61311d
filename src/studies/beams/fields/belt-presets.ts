// The systems of WRC-27 agenda item 1.13, as SCEPTer lists them from ITU-R document 4C/356.
import type { Belt } from '../../../physics/beams/belts.ts';
import type { Preset } from '../../schema/fields.ts';

type Size = [planes: number, satellitesPerPlane: number, altitudeKm: number, inclination: number];

function belt([planes, satellitesPerPlane, altitudeKm, inclinationDeg]: Size, rest = {}): Belt {
  return {
    planes,
    satellitesPerPlane,
    altitudeKm,
    inclinationDeg,
    minElevationDeg: 20,
    eccentricity: 0,
    argumentOfPerigeeDeg: 0,
    raanMinDeg: 0,
    raanMaxDeg: 360,
    adjacentPlaneOffset: true,
    ...rest,
  };
}

const IN_PHASE = { adjacentPlaneOffset: false };
const CRITICAL = { ...IN_PHASE, argumentOfPerigeeDeg: 270, minElevationDeg: 35 };

const SYSTEMS: Belt[][] = [
  [belt([12, 60, 680, 97])],
  [belt([60, 60, 500, 55])],
  [belt([28, 120, 525, 53]), belt([48, 110, 340, 53])],
  [
    belt([1, 5, 520, 53], IN_PHASE),
    belt([1, 8, 520, 53], { ...IN_PHASE, raanMaxDeg: 60 }),
    belt([5, 3, 520, 53], { ...IN_PHASE, raanMinDeg: 60 }),
    belt([96, 1, 690, 53], IN_PHASE),
  ],
  [belt([10, 35, 750, 97.6])],
  [belt([10, 20, 700, 97.6])],
  [
    belt([2, 2, 500, 63.4], { ...CRITICAL, eccentricity: 0.74 }),
    belt([2, 2, 40_000, 63.4], CRITICAL),
  ],
  [belt([1, 1, 36_000, 0.1], { minElevationDeg: 5 })],
];

export const BELT_PRESETS: Preset[] = SYSTEMS.map((belts, index) => ({
  id: `wrc27-system-${index + 1}`,
  label: `WRC-27 item 1.13, system ${index + 1}`,
  values: { belts },
}));
