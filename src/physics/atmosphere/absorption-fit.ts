// The curve fit of ITU-R P.676-10 Annex 2, up to 120 GHz. Only P.452-16 uses it.
import { requirePositive, requireRange } from '../errors.ts';
import type { SpecificAttenuation } from './absorption.ts';
import type { Air } from './air.ts';

const MAX_FIT_GHZ = 120;

/** Centre in GHz, strength, its temperature coefficient, width factor, and centre of the shape factor. */
const WATER_TERMS: [number, number, number, number, number | null][] = [
  [22.235, 3.98, 2.23, 9.42, 22],
  [183.31, 11.96, 0.7, 11.14, null],
  [321.226, 0.081, 6.44, 6.29, null],
  [325.153, 3.66, 1.6, 9.22, null],
  [380, 25.37, 1.09, 0, null],
  [448, 17.4, 1.46, 0, null],
  [557, 844.6, 0.17, 0, 557],
  [752, 290, 0.41, 0, 752],
  [1780, 83_328, 0.99, 0, 1780],
];

/** The curve whose logarithm is the parabola through three points. */
function logParabola(points: [x: number, y: number][], x: number): number {
  let logValue = 0;
  for (const [ownX, y] of points) {
    const others = points.filter(([otherX]) => otherX !== ownX);
    logValue += others.reduce(
      (term, [otherX]) => (term * (x - otherX)) / (ownX - otherX),
      Math.log(y),
    );
  }
  return Math.exp(logValue);
}

/** `rp` and `rt` are the Recommendation's reduced pressure and inverse temperature. */
function dryDbPerKm(ghz: number, rp: number, rt: number): number {
  const phi = (a: number, b: number, c: number, d: number): number =>
    rp ** a * rt ** b * Math.exp(c * (1 - rp) + d * (1 - rt));
  const wingFactor = 1e-3 * (ghz * rp) ** 2;
  if (ghz <= 54) {
    const xi1 = phi(0.0717, -1.8132, 0.0156, -1.6515);
    const xi2 = phi(0.5146, -4.6368, -0.1921, -5.7416);
    const xi3 = phi(0.3414, -6.5851, 0.213, -8.5854);
    const debye = (7.2 * rt ** 2.8) / (ghz ** 2 + 0.34 * rp ** 2 * rt ** 1.6);
    return wingFactor * (debye + (0.62 * xi3) / ((54 - ghz) ** (1.16 * xi1) + 0.83 * xi2));
  }
  if (ghz > 66) {
    const xi4 = phi(-0.0112, 0.0092, -0.1033, -0.0009);
    const xi5 = phi(0.2705, -2.7192, -0.3016, -4.1033);
    const xi6 = phi(0.2445, -5.9191, 0.0422, -8.0719);
    const xi7 = phi(-0.1833, 6.5589, -0.2402, 6.131);
    const line = (0.283 * rt ** 3.8) / ((ghz - 118.75) ** 2 + 2.91 * rp ** 2 * rt ** 1.6);
    const band =
      (0.502 * xi6 * (1 - 0.0163 * xi7 * (ghz - 66))) / ((ghz - 66) ** (1.4346 * xi4) + 1.15 * xi5);
    return wingFactor * (3.02e-4 * rt ** 3.5 + line + band);
  }
  const at54 = 2.192 * phi(1.8286, -1.9487, 0.4051, -2.8509);
  const at58 = 12.59 * phi(1.0045, 3.561, 0.1588, 1.2834);
  const at60 = 15 * phi(0.9003, 4.1335, 0.0427, 1.6088);
  const at62 = 14.28 * phi(0.9886, 3.4176, 0.1827, 1.3429);
  const at64 = 6.819 * phi(1.432, 0.6258, 0.3177, -0.5914);
  const at66 = 1.908 * phi(2.0717, -4.1404, 0.491, -4.8718);
  if (ghz <= 60)
    return logParabola(
      [
        [54, at54],
        [58, at58],
        [60, at60],
      ],
      ghz,
    );
  if (ghz <= 62) return at60 + ((at62 - at60) * (ghz - 60)) / 2;
  return logParabola(
    [
      [62, at62],
      [64, at64],
      [66, at66],
    ],
    ghz,
  );
}

function wetDbPerKm(ghz: number, rp: number, rt: number, waterGm3: number): number {
  const lineEta = 0.955 * rp * rt ** 0.68 + 0.006 * waterGm3;
  const continuumEta = 0.735 * rp * rt ** 0.5 + 0.0353 * rt ** 4 * waterGm3;
  let total = 0;
  for (const [centreGHz, strength, coefficient, widthFactor, shapeGHz] of WATER_TERMS) {
    const eta = centreGHz === 1780 ? continuumEta : lineEta;
    const shape = shapeGHz === null ? 1 : 1 + ((ghz - shapeGHz) / (ghz + shapeGHz)) ** 2;
    const weight = strength * eta * Math.exp(coefficient * (1 - rt));
    total += (weight * shape) / ((ghz - centreGHz) ** 2 + widthFactor * eta ** 2);
  }
  return 1e-4 * ghz ** 2 * rt ** 2.5 * waterGm3 * total;
}

/** Unlike the line-by-line method, this takes the total pressure. */
export function specificAttenuationFit(frequencyGHz: number, air: Air): SpecificAttenuation {
  requirePositive('frequencyGHz', frequencyGHz);
  requireRange('frequencyGHz', frequencyGHz, 0, MAX_FIT_GHZ);
  requirePositive('pressureHpa', air.pressureHpa);
  requireRange('temperatureK', air.temperatureK, 1, Infinity);
  requireRange('waterVapourGm3', air.waterVapourGm3, 0, Infinity);
  const [rp, rt] = [air.pressureHpa / 1013, 288 / (air.temperatureK - 0.15)];
  return {
    dryDbPerKm: dryDbPerKm(frequencyGHz, rp, rt),
    wetDbPerKm: wetDbPerKm(frequencyGHz, rp, rt, air.waterVapourGm3),
  };
}
