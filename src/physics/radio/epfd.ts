import { gainDbi, type SymmetricPattern } from '../antennas/pattern.ts';
import { fromDb, toDb } from '../decibels.ts';
import { type Direction, localUnitVector } from '../sky/site.ts';
import { sum } from '../statistics.ts';
import { angleBetweenDeg } from '../vector.ts';
import { isotropicAreaDbM2, spreadingDbM2 } from './free-space.ts';

export interface Transmitter extends Direction {
  rangeKm: number;
  /** Toward the site. */
  eirpDbw: number;
}

export interface Telescope {
  pattern: SymmetricPattern;
  frequencyMHz: number;
  pointing: Direction;
}

export interface InstantEpfd {
  /** Referred to 0 dBi, as the thresholds of RA.769 are. "EPFD" means this one throughout. */
  epfdDbwM2: number;
  /** Referred to the peak gain, as in the Radio Regulations. */
  boresightEpfdDbwM2: number;
  receivedPowerDbw: number;
  /** The flux that arrives, not weighted by any gain. */
  pfdDbwM2: number;
}

/** The equivalent power flux density of the transmitters above the horizon (ITU-R S.1586). */
export function instantEpfd(transmitters: Transmitter[], telescope: Telescope): InstantEpfd {
  const axis = localUnitVector(telescope.pointing);
  const arrivals = transmitters
    .filter(({ elevationDeg }) => elevationDeg > 0)
    .map((one) => ({
      fluxWM2: fromDb(one.eirpDbw - spreadingDbM2(1000 * one.rangeKm)),
      gain: fromDb(gainDbi(telescope.pattern, angleBetweenDeg(axis, localUnitVector(one)))),
    }));
  const epfdDbwM2 = toDb(sum(arrivals.map(({ fluxWM2, gain }) => fluxWM2 * gain)));
  return {
    epfdDbwM2,
    boresightEpfdDbwM2: epfdDbwM2 - telescope.pattern.maxGainDbi,
    receivedPowerDbw: epfdDbwM2 + isotropicAreaDbM2(telescope.frequencyMHz),
    pfdDbwM2: toDb(sum(arrivals.map(({ fluxWM2 }) => fluxWM2))),
  };
}
