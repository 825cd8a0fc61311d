import { addStates, ICRS_TO_ECLIPTIC, turnState } from '../../../../src/physics/asteroids/orbit.ts';
import { heliocentricState } from '../../../../src/physics/asteroids/planets.ts';

/** An object with this state from the centre of the Earth, on ICRS axes. */
export function nearEarth(epochMjd, positionAu, velocityAuPerDay) {
  const state = addStates(heliocentricState('earth', epochMjd), { positionAu, velocityAuPerDay });
  return {
    id: 'close',
    format: 'CAR',
    epochMjd,
    hMag: 25,
    g: 0.15,
    sed: null,
    ...turnState(ICRS_TO_ECLIPTIC, state),
  };
}
