import { wrap360 } from '../angles.ts';
import { SGP4_EARTH_RADIUS_KM } from '../constants.ts';
import { InputError, requireCount, requireRange } from '../errors.ts';
import { sum } from '../statistics.ts';
import { type ElementSet, MAX_SATELLITES, meanMotionRevPerDay } from './elements.ts';

/** A Walker shell, i:T/P/F. */
export interface Shell {
  /** The semi-major axis less the Earth's radius, for eccentric orbits too. */
  altitudeKm: number;
  inclinationDeg: number;
  planes: number;
  satellitesPerPlane: number;
  /** F: each plane leads the one before by F × 360°/T. */
  phasing?: number;
  /** 360 for a delta pattern (the default), about 180 for a star. */
  raanSpreadDeg?: number;
  /** The node of the first plane, in TEME at the epoch: not a longitude. */
  raanOffsetDeg?: number;
  anomalyOffsetDeg?: number;
  eccentricity?: number;
  argPerigeeDeg?: number;
}

export const MIN_PERIGEE_KM = 100;

export function shellSize({ planes, satellitesPerPlane }: Shell): number {
  return planes * satellitesPerPlane;
}

export function countSatellites(shells: Shell[]): number {
  const count = sum(shells.map(shellSize));
  if (count > MAX_SATELLITES) {
    const [given, limit] = [count, MAX_SATELLITES].map((number) => number.toLocaleString('en'));
    throw new InputError(`The shells hold ${given} satellites; the limit is ${limit}.`);
  }
  return count;
}

export function checkShell(shell: Shell): void {
  const { altitudeKm, eccentricity = 0 } = shell;
  requireCount('planes', shell.planes);
  requireCount('satellitesPerPlane', shell.satellitesPerPlane);
  requireRange('inclinationDeg', shell.inclinationDeg, 0, 180);
  requireRange('eccentricity', eccentricity, 0, 1);
  const perigeeKm = altitudeKm - eccentricity * (SGP4_EARTH_RADIUS_KM + altitudeKm);
  if (!(perigeeKm >= MIN_PERIGEE_KM)) {
    throw new InputError(
      `The perigee is at ${perigeeKm.toFixed(0)} km, but must be at least ${MIN_PERIGEE_KM} km ` +
        'up. Raise the altitude or lower the eccentricity.',
    );
  }
}

/** The elements, without drag, of satellite `index` = plane × satellitesPerPlane + slot. */
export function shellMember(shell: Shell, epochUnixS: number, index: number): ElementSet {
  const { planes, satellitesPerPlane, phasing = 0, raanSpreadDeg = 360 } = shell;
  const plane = Math.floor(index / satellitesPerPlane);
  const slot = index % satellitesPerPlane;
  const turns = slot / satellitesPerPlane + (phasing * plane) / shellSize(shell);
  return {
    id: index + 1,
    name: null,
    designator: null,
    epochUnixS,
    meanMotionRevPerDay: meanMotionRevPerDay(SGP4_EARTH_RADIUS_KM + shell.altitudeKm),
    eccentricity: shell.eccentricity ?? 0,
    inclinationDeg: shell.inclinationDeg,
    raanDeg: wrap360((shell.raanOffsetDeg ?? 0) + (plane * raanSpreadDeg) / planes),
    argPerigeeDeg: shell.argPerigeeDeg ?? 0,
    meanAnomalyDeg: wrap360((shell.anomalyOffsetDeg ?? 0) + 360 * turns),
    bstarPerEarthRadius: 0,
  };
}
