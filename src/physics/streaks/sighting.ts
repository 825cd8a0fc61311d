import { sinDeg } from '../angles.ts';
import type { Orbit } from '../orbits/sgp4.ts';
import { type Equatorial, equatorialOf } from '../sky/celestial.ts';
import { temeToEarthFixed } from '../sky/precession.ts';
import { illumination } from '../sky/shadow.ts';
import { type Direction, directionOf, geodeticOf, type SiteFrame } from '../sky/site.ts';
import {
  angleBetweenDeg,
  dot,
  type Matrix3,
  multiply,
  norm,
  subtract,
  transform,
} from '../vector.ts';
import { type Moment, momentAt, temeToIcrs } from './exposure.ts';

/** A satellite as an optical observer has it. Directions are geometric. */
export interface Sighting extends Equatorial, Direction {
  rangeKm: number;
  altitudeKm: number;
  /** Against the stars. */
  rateDegS: number;
  isLit: boolean;
}

/** The rate is taken from positions, since SGP4's velocities are not quite their derivative. */
const RATE_STEP_S = 0.05;

/** The sky over a site at one instant, for any number of satellites. */
export class Snapshot {
  private readonly now: Moment;
  private readonly soon: Moment;
  private readonly toIcrs: Matrix3;
  private readonly toLocal: Matrix3;

  constructor(frame: SiteFrame, unixS: number) {
    this.now = momentAt(frame, unixS);
    this.soon = momentAt(frame, unixS + RATE_STEP_S, this.now.sunKm);
    this.toIcrs = temeToIcrs(unixS);
    this.toLocal = multiply(frame.toLocal, temeToEarthFixed(unixS));
  }

  /** Null where the satellite is absent, or lower than `minElevationDeg`. */
  sight(orbit: Orbit, minElevationDeg = -90): Sighting | null {
    const { now, soon } = this;
    const positionKm = orbit.temeAt(now.unixS)?.positionKm;
    if (!positionKm) return null;
    const offsetKm = subtract(positionKm, now.siteKm);
    const rangeKm = norm(offsetKm);
    if (dot(offsetKm, now.zenith) < rangeKm * sinDeg(minElevationDeg)) return null;
    const laterKm = orbit.temeAt(soon.unixS)?.positionKm;
    const movedDeg = laterKm ? angleBetweenDeg(offsetKm, subtract(laterKm, soon.siteKm)) : NaN;
    const { raDeg, decDeg } = equatorialOf(transform(this.toIcrs, offsetKm));
    const { azimuthDeg, elevationDeg } = directionOf(transform(this.toLocal, offsetKm));
    return {
      raDeg,
      decDeg,
      azimuthDeg,
      elevationDeg,
      rangeKm,
      // TEME and Earth-fixed axes differ by a turn about the pole, which leaves the height alone.
      altitudeKm: geodeticOf(positionKm).heightM / 1000,
      rateDegS: movedDeg / (soon.unixS - now.unixS),
      isLit: illumination(positionKm, now.sunKm).sunlit,
    };
  }
}
