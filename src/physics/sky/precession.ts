// IAU 1976 precession and the nine largest nutation terms: within 0.33″ of ERFA, 1990 to 2050.
import { cosDeg, sinDeg, wrap360 } from '../angles.ts';
import { centuriesSinceJ2000 } from '../time/scales.ts';
import { gmstDeg } from '../time/sidereal.ts';
import { type Matrix3, multiply, rotationX, rotationY, rotationZ } from '../vector.ts';

const ARCSEC_PER_DEG = 3600;

export function meanObliquityDeg(centuries: number): number {
  return (84_381.448 - 46.815 * centuries) / ARCSEC_PER_DEG;
}

export function meanSun(centuries: number): { longitudeDeg: number; anomalyDeg: number } {
  return {
    longitudeDeg: 280.4665 + 36_000.7698 * centuries,
    anomalyDeg: 357.52911 + 35_999.05029 * centuries,
  };
}

function nutation(centuries: number): { longitudeDeg: number; obliquityDeg: number } {
  const sun = meanSun(centuries);
  const moonNodeDeg = 125.04456 - 1934.136262 * centuries;
  const moonLongitudeDeg = 218.3165 + 481_267.8813 * centuries;
  const moonAnomalyDeg = 134.9634 + 477_198.86756 * centuries;
  const terms: [argumentDeg: number, longitudeArcsec: number, obliquityArcsec: number][] = [
    [moonNodeDeg, -17.206, 9.205],
    [2 * sun.longitudeDeg, -1.317, 0.573],
    [2 * moonLongitudeDeg, -0.228, 0.098],
    [2 * moonNodeDeg, 0.207, -0.09],
    [sun.anomalyDeg, 0.148, 0.007],
    [moonAnomalyDeg, 0.071, 0],
    [2 * sun.longitudeDeg + sun.anomalyDeg, -0.052, 0.022],
    [2 * moonLongitudeDeg - moonNodeDeg, -0.039, 0.02],
    [2 * moonLongitudeDeg + moonAnomalyDeg, -0.03, 0.013],
  ];
  let [longitudeDeg, obliquityDeg] = [0, 0];
  for (const [argumentDeg, longitudeArcsec, obliquityArcsec] of terms) {
    longitudeDeg += (longitudeArcsec * sinDeg(argumentDeg)) / ARCSEC_PER_DEG;
    obliquityDeg += (obliquityArcsec * cosDeg(argumentDeg)) / ARCSEC_PER_DEG;
  }
  return { longitudeDeg, obliquityDeg };
}

export function icrsToMeanOfDate(unixS: number): Matrix3 {
  const t = centuriesSinceJ2000(unixS);
  const zetaDeg = (t * (2306.2181 + t * (0.30188 + t * 0.017998))) / ARCSEC_PER_DEG;
  const zDeg = (t * (2306.2181 + t * (1.09468 + t * 0.018203))) / ARCSEC_PER_DEG;
  const thetaDeg = (t * (2004.3109 - t * (0.42665 + t * 0.041833))) / ARCSEC_PER_DEG;
  return multiply(rotationZ(-zDeg), rotationY(thetaDeg), rotationZ(-zetaDeg));
}

export function meanOfDateToTeme(unixS: number): Matrix3 {
  const centuries = centuriesSinceJ2000(unixS);
  const obliquityDeg = meanObliquityDeg(centuries);
  const nod = nutation(centuries);
  return multiply(
    rotationZ(nod.longitudeDeg * cosDeg(obliquityDeg)),
    rotationX(-obliquityDeg - nod.obliquityDeg),
    rotationZ(-nod.longitudeDeg),
    rotationX(obliquityDeg),
  );
}

/** Polar motion, about 10 m, is left out. */
export function temeToEarthFixed(unixS: number): Matrix3 {
  return rotationZ(gmstDeg(unixS));
}

export function icrsToEarthFixed(unixS: number): Matrix3 {
  return multiply(temeToEarthFixed(unixS), meanOfDateToTeme(unixS), icrsToMeanOfDate(unixS));
}

export function localApparentSiderealDeg(unixS: number, longitudeDeg: number): number {
  const centuries = centuriesSinceJ2000(unixS);
  const equinoxDeg = nutation(centuries).longitudeDeg * cosDeg(meanObliquityDeg(centuries));
  return wrap360(gmstDeg(unixS) + equinoxDeg + longitudeDeg);
}
