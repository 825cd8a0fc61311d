// What a full ephemeris adds to the place: ecliptic coordinates, altitudes, the Moon and the states.
import { cosDeg, wrap180 } from '../angles.ts';
import { equatorialOf } from '../sky/celestial.ts';
import { icrsToEarthFixed } from '../sky/precession.ts';
import { directionOf, geodeticOf, siteFrame } from '../sky/site.ts';
import { angleBetweenDeg, norm, scale, subtract, transform, type Vec3 } from '../vector.ts';
import { heliocentricOf, type Sighting } from './ephemeris.ts';
import type { Observer } from './observer.ts';
import { ICRS_TO_ECLIPTIC, type State, turnState } from './orbit.ts';
import { heliocentricState } from './planets.ts';

/** On the ecliptic of J2000. */
export interface EclipticPlace {
  longitudeDeg: number;
  latitudeDeg: number;
  /** The same, less those of the point opposite the Sun. */
  fromOppositionLongitudeDeg: number;
  fromOppositionLatitudeDeg: number;
}

export interface Circumstances {
  topocentric: EclipticPlace;
  heliocentric: EclipticPlace;
  /** Without refraction. NaN from the centre of the Earth. */
  altitudeDeg: number;
  sunAltitudeDeg: number;
  moonAltitudeDeg: number;
  /** The share of its disc that is lit. */
  moonPhase: number;
  moonDistanceDeg: number;
  /** Heliocentric, on the ecliptic; the object's is that of when the light left it. */
  objectState: State;
  observerState: State;
}

function eclipticPlace(icrs: Vec3, opposition: Vec3): EclipticPlace {
  const [place, origin] = [icrs, opposition].map((way) =>
    equatorialOf(transform(ICRS_TO_ECLIPTIC, way)),
  );
  return {
    longitudeDeg: place.raDeg,
    latitudeDeg: place.decDeg,
    fromOppositionLongitudeDeg: wrap180(place.raDeg - origin.raDeg),
    fromOppositionLatitudeDeg: place.decDeg - origin.decDeg,
  };
}

export function circumstancesOf(
  sighting: Sighting,
  observer: Observer,
  earthFixedKm: Vec3,
): Circumstances {
  const object = heliocentricOf(sighting, observer);
  const opposition = observer.heliocentric.positionAu;
  const moonFromSun = heliocentricState('moon', observer.mjdTt).positionAu;
  const moon = subtract(moonFromSun, opposition);
  const frame = norm(earthFixedKm) > 0 ? siteFrame(geodeticOf(earthFixedKm)) : null;
  const toEarthFixed = icrsToEarthFixed(observer.unixS);
  const altitudeDeg = (way: Vec3): number =>
    frame ? directionOf(transform(frame.toLocal, transform(toEarthFixed, way))).elevationDeg : NaN;
  return {
    topocentric: eclipticPlace(sighting.offsetAu, opposition),
    heliocentric: eclipticPlace(object.positionAu, opposition),
    altitudeDeg: altitudeDeg(sighting.offsetAu),
    sunAltitudeDeg: altitudeDeg(scale(opposition, -1)),
    moonAltitudeDeg: altitudeDeg(moon),
    moonPhase: (1 + cosDeg(angleBetweenDeg(moonFromSun, moon))) / 2,
    moonDistanceDeg: angleBetweenDeg(moon, sighting.offsetAu),
    objectState: turnState(ICRS_TO_ECLIPTIC, object),
    observerState: turnState(ICRS_TO_ECLIPTIC, observer.heliocentric),
  };
}
