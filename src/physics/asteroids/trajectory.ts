import { multiply } from '../vector.ts';
import { convertElements, planeToEcliptic, stateInPlane, toCometary } from './conics.ts';
import {
  type CartesianElements,
  ECLIPTIC_TO_ICRS,
  type Elements,
  ICRS_TO_ECLIPTIC,
  type OrbitFormat,
  type State,
  subtractStates,
  turnState,
} from './orbit.ts';
import { sunState } from './planets.ts';

export type MotionModel = 'nbody' | 'twoBody';

/** In MJD TT. */
export interface Span {
  firstMjd: number;
  lastMjd: number;
}

/** The motion of one object on ICRS axes. It is known from `firstMjd` to `lastMjd`, if ever. */
export interface Trajectory extends Span {
  origin: 'sun' | 'barycentre';
  /** Why it does not cover all that was asked for, such as "hits the Earth at MJD 60001.5". */
  fault: string | null;
  stateAt(mjd: number): State;
  /** Whether a planet is so near that the velocity may change much within hours. */
  isInEncounter(mjd: number): boolean;
}

export function covers({ firstMjd, lastMjd }: Span, mjd: number): boolean {
  return mjd >= firstMjd && mjd <= lastMjd;
}

export function conicTrajectory(orbit: Elements): Trajectory {
  const cometary = toCometary(orbit);
  const toIcrs = multiply(ECLIPTIC_TO_ICRS, planeToEcliptic(cometary));
  return {
    origin: 'sun',
    firstMjd: -Infinity,
    lastMjd: Infinity,
    fault: null,
    stateAt: (mjd) => turnState(toIcrs, stateInPlane(cometary, mjd)),
    isInEncounter: () => false,
  };
}

/** The osculating elements at another epoch. */
export function elementsAt(
  trajectory: Trajectory,
  epochMjd: number,
  format: OrbitFormat,
): Elements {
  let state = trajectory.stateAt(epochMjd);
  if (trajectory.origin === 'barycentre') state = subtractStates(state, sunState(epochMjd));
  const orbit: CartesianElements = {
    format: 'CAR',
    epochMjd,
    ...turnState(ICRS_TO_ECLIPTIC, state),
  };
  return convertElements(orbit, format);
}
