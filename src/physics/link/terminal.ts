// One antenna of a satellite or of an earth station, placed and aimed. Vectors are Earth-fixed.
import { atan2Deg, wrap360 } from '../angles.ts';
import type { Antenna } from '../antennas/antenna.ts';
import type { SiteFrame } from '../sky/site.ts';
import { angleBetweenDeg, cross, dot, norm, scale, subtract, unit, type Vec3 } from '../vector.ts';

/** `aligned` is the worst case: the gain on the axis is taken toward every target. */
export type SatellitePointing = 'nadir' | 'station' | 'aligned';
export type StationPointing = 'satellite' | 'aligned';

export interface Satellite {
  positionKm: Vec3;
  /** The inertial velocity on Earth-fixed axes, at any scale. */
  alongTrack: Vec3;
}

export interface Terminal {
  antenna: Antenna;
  positionKm: Vec3;
  /** At any scale; null if it is aligned with every target. */
  boresight: Vec3 | null;
  /** The angle around the boresight counts from the side toward this. */
  reference: Vec3;
}

/** A boresight within this many radians of the vertical counts its angles from north. */
const VERTICAL_RAD = 1e-6;

export function satelliteTerminal(
  { antenna, pointing }: { antenna: Antenna; pointing: SatellitePointing },
  { positionKm, alongTrack }: Satellite,
  station: SiteFrame,
): Terminal {
  let boresight: Vec3 | null = null;
  if (pointing === 'nadir') boresight = scale(positionKm, -1);
  if (pointing === 'station') boresight = subtract(station.earthFixedKm, positionKm);
  return { antenna, positionKm, boresight, reference: alongTrack };
}

/** `aim` is where the station points: at its satellite, or in its fixed direction. */
export function stationTerminal(
  { antenna, pointing }: { antenna: Antenna; pointing: StationPointing },
  { earthFixedKm, toLocal }: SiteFrame,
  aim: Vec3,
): Terminal {
  const isVertical = norm(cross(toLocal[2], aim)) <= VERTICAL_RAD * norm(aim);
  return {
    antenna,
    positionKm: earthFixedKm,
    boresight: pointing === 'aligned' ? null : aim,
    reference: toLocal[isVertical ? 1 : 2],
  };
}

function aroundDeg(boresight: Vec3, reference: Vec3, direction: Vec3): number {
  const z = unit(boresight);
  const x = subtract(reference, scale(z, dot(reference, z)));
  return wrap360(atan2Deg(dot(direction, cross(z, x)), dot(direction, x)));
}

export interface GainToward {
  offAxisDeg: number;
  gainDbi: number;
}

export function gainToward(terminal: Terminal, targetKm: Vec3): GainToward {
  const { antenna, positionKm, boresight, reference } = terminal;
  if (!boresight) return { offAxisDeg: 0, gainDbi: antenna.gainDbi(0, 0) };
  const direction = subtract(targetKm, positionKm);
  const offAxisDeg = angleBetweenDeg(boresight, direction);
  const turnDeg = antenna.isSymmetric ? 0 : aroundDeg(boresight, reference, direction);
  return { offAxisDeg, gainDbi: antenna.gainDbi(offAxisDeg, turnDeg) };
}
