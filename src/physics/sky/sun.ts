// The low-precision solar series: within 0.0095° and 8e−5 au of ERFA, 1990 to 2050.
import { cosDeg, sinDeg } from '../angles.ts';
import { AU_KM } from '../constants.ts';
import { aheadOfUtcS, centuriesSinceJ2000 } from '../time/scales.ts';
import { rotationX, scale, transform, transpose, type Vec3 } from '../vector.ts';
import {
  icrsToMeanOfDate,
  meanObliquityDeg,
  meanOfDateToTeme,
  meanSun,
  temeToEarthFixed,
} from './precession.ts';
import { type Direction, directionOf, localPositionKm, type SiteFrame } from './site.ts';

const ABERRATION_DEG = 0.00569;

/** The Sun's true longitude on the ecliptic of date, and its distance. */
export function sunOnEcliptic(unixS: number): { longitudeDeg: number; distanceAu: number } {
  const centuries = centuriesSinceJ2000(unixS + aheadOfUtcS('tt', unixS));
  const { longitudeDeg, anomalyDeg } = meanSun(centuries);
  const centreDeg =
    (1.914602 - 0.004817 * centuries) * sinDeg(anomalyDeg) +
    0.019993 * sinDeg(2 * anomalyDeg) +
    0.000289 * sinDeg(3 * anomalyDeg);
  const eccentricity = 0.016708634 - 0.000042037 * centuries;
  const semiLatusAu = 1.000001018 * (1 - eccentricity ** 2);
  return {
    longitudeDeg: longitudeDeg + centreDeg,
    distanceAu: semiLatusAu / (1 + eccentricity * cosDeg(anomalyDeg + centreDeg)),
  };
}

function sunMeanOfDateKm(unixS: number): Vec3 {
  const { longitudeDeg, distanceAu } = sunOnEcliptic(unixS);
  const apparentDeg = longitudeDeg - ABERRATION_DEG;
  const toEquator = rotationX(-meanObliquityDeg(centuriesSinceJ2000(unixS)));
  const direction = transform(toEquator, [cosDeg(apparentDeg), sinDeg(apparentDeg), 0]);
  return scale(direction, distanceAu * AU_KM);
}

export function sunIcrsKm(unixS: number): Vec3 {
  return transform(transpose(icrsToMeanOfDate(unixS)), sunMeanOfDateKm(unixS));
}

export function sunTemeKm(unixS: number): Vec3 {
  return transform(meanOfDateToTeme(unixS), sunMeanOfDateKm(unixS));
}

export function sunEarthFixedKm(unixS: number): Vec3 {
  return transform(temeToEarthFixed(unixS), sunTemeKm(unixS));
}

export function sunDirection(frame: SiteFrame, unixS: number): Direction {
  return directionOf(localPositionKm(frame, sunEarthFixedKm(unixS)));
}
