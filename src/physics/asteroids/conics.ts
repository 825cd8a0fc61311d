// Two-body motion in universal variables, so that one formulation serves every eccentricity.
import { atan2Deg, cosDeg, DEG_PER_RAD, RAD_PER_DEG, sinDeg, wrap180, wrap360 } from '../angles.ts';
import { InputError } from '../errors.ts';
import {
  cross,
  dot,
  type Matrix3,
  multiply,
  norm,
  rotationX,
  rotationZ,
  type Vec3,
} from '../vector.ts';
import {
  type CometaryElements,
  type Elements,
  type KeplerianElements,
  type OrbitFormat,
  type State,
  SUN_MU,
  turnState,
} from './orbit.ts';

const ROOT_MU = Math.sqrt(SUN_MU);

/** Below this an eccentricity, its distance from 1, or a sine of inclination counts as zero. */
const NEGLIGIBLE = 1e-12;
const SERIES_LIMIT = 0.5;
const SERIES_TERMS = 10;
const MAX_NEWTON_ROUNDS = 200;

function stumpff(z: number): { c: number; s: number } {
  const root = Math.sqrt(Math.abs(z));
  if (z >= SERIES_LIMIT)
    return { c: (1 - Math.cos(root)) / z, s: (root - Math.sin(root)) / (z * root) };
  if (z <= -SERIES_LIMIT) {
    return { c: (1 - Math.cosh(root)) / z, s: (root - Math.sinh(root)) / (z * root) };
  }
  let [c, s, term] = [0, 0, 1 / 2];
  for (let n = 0; n < SERIES_TERMS; n++) {
    c += term;
    term /= 2 * n + 3;
    s += term;
    term *= -z / (2 * n + 4);
  }
  return { c, s };
}

/** The universal anomaly χ. From an upper bound, Newton's method falls to it without overshooting. */
function universalAnomaly(qAu: number, e: number, sincePerihelionDays: number): number {
  const alpha = (1 - e) / qAu;
  const root = Math.sqrt(Math.abs(alpha));
  let days = sincePerihelionDays;
  if (alpha > 0) {
    // The nearest whole number: a remainder would ruin a long ellipse just before perihelion.
    const periodDays = (2 * Math.PI) / (ROOT_MU * root ** 3);
    days -= periodDays * Math.round(days / periodDays);
  }
  const target = ROOT_MU * Math.abs(days);
  let chi = target / qAu;
  if (alpha > 0) chi = Math.min(chi, Math.PI / root);
  if (alpha < 0) chi = Math.min(chi, Math.asinh(chi * root) / root);

  for (let round = 0; round < MAX_NEWTON_ROUNDS; round++) {
    const square = chi * chi;
    const { c, s } = stumpff(alpha * square);
    const step = (chi * (qAu + e * square * s) - target) / (qAu + e * square * c);
    chi -= step;
    // Convergence is quadratic, so what is left is of the order of the square of this.
    if (step <= 1e-9 * chi) break;
  }
  return days < 0 ? -chi : chi;
}

/** Turns vectors of the orbit's plane, with x towards perihelion, onto the ecliptic. */
export function planeToEcliptic({
  nodeDeg,
  inclinationDeg,
  argPeriDeg,
}: CometaryElements): Matrix3 {
  return multiply(rotationZ(-nodeDeg), rotationX(-inclinationDeg), rotationZ(-argPeriDeg));
}

export function stateInPlane({ qAu, e, perihelionMjd }: CometaryElements, mjd: number): State {
  const chi = universalAnomaly(qAu, e, mjd - perihelionMjd);
  const z = ((1 - e) / qAu) * chi * chi;
  const { c, s } = stumpff(z);
  const rootP = Math.sqrt(qAu * (1 + e));
  const sine = chi * (1 - z * s);
  const speed = ROOT_MU / (qAu + e * chi * chi * c);
  return {
    positionAu: [qAu - chi * chi * c, rootP * sine, 0],
    velocityAuPerDay: [-speed * sine, speed * rootP * (1 - z * c), 0],
  };
}

/** On the ecliptic, with the Sun as the only mass. */
export function conicState(orbit: Elements, mjd: number): State {
  if (orbit.format === 'CAR' && mjd === orbit.epochMjd) return orbit;
  const cometary = toCometary(orbit);
  return turnState(planeToEcliptic(cometary), stateInPlane(cometary, mjd));
}

/** The eccentricity, and the true anomaly in (−180, 180]. The axes of the state do not matter. */
export function shapeOf({ positionAu, velocityAuPerDay }: State): {
  e: number;
  anomalyDeg: number;
} {
  const momentum = norm(cross(positionAu, velocityAuPerDay));
  const factor = momentum / (SUN_MU * norm(positionAu));
  const cosine = factor * momentum - 1;
  const sine = factor * dot(positionAu, velocityAuPerDay);
  return { e: Math.hypot(cosine, sine), anomalyDeg: atan2Deg(sine, cosine) };
}

function daysSincePerihelion(qAu: number, e: number, anomalyDeg: number): number {
  const halfTangent = Math.tan((anomalyDeg * RAD_PER_DEG) / 2);
  const b = (halfTangent ** 2 * (1 - e)) / (1 + e);
  const root = Math.sqrt(Math.abs(b));
  let factor = 1 - b / 3;
  if (Math.abs(b) >= 1e-8) factor = (b > 0 ? Math.atan(root) : Math.atanh(root)) / root;
  const chi = 2 * halfTangent * Math.sqrt(qAu / (1 + e)) * factor;
  return (qAu * chi + e * chi ** 3 * stumpff(((1 - e) / qAu) * chi * chi).s) / ROOT_MU;
}

function cometaryOfState(state: State, epochMjd: number): CometaryElements {
  const { positionAu, velocityAuPerDay } = state;
  const pole = cross(positionAu, velocityAuPerDay);
  const momentum = norm(pole);
  const tilt = Math.hypot(pole[0], pole[1]);
  const nodeDeg = tilt < NEGLIGIBLE * momentum ? 0 : atan2Deg(pole[0], -pole[1]);
  const node: Vec3 = [cosDeg(nodeDeg), sinDeg(nodeDeg), 0];
  const fromNodeDeg = atan2Deg(
    dot(positionAu, cross(pole, node)) / momentum,
    dot(positionAu, node),
  );
  const shape = shapeOf(state);
  const { e } = shape;
  const anomalyDeg = e < NEGLIGIBLE ? fromNodeDeg : shape.anomalyDeg;
  const qAu = momentum ** 2 / SUN_MU / (1 + e);
  return {
    format: 'COM',
    qAu,
    e,
    inclinationDeg: atan2Deg(tilt, pole[2]),
    nodeDeg: wrap360(nodeDeg),
    argPeriDeg: wrap360(fromNodeDeg - anomalyDeg),
    perihelionMjd: epochMjd - daysSincePerihelion(qAu, e, anomalyDeg),
    epochMjd,
  };
}

function meanMotionDegPerDay(aAu: number): number {
  return Math.sqrt(SUN_MU / Math.abs(aAu) ** 3) * DEG_PER_RAD;
}

function orientationOf(
  orbit: CometaryElements | KeplerianElements,
): Omit<CometaryElements, 'format' | 'qAu' | 'perihelionMjd'> {
  const { e, inclinationDeg, nodeDeg, argPeriDeg, epochMjd } = orbit;
  return {
    e,
    inclinationDeg,
    nodeDeg: wrap360(nodeDeg),
    argPeriDeg: wrap360(argPeriDeg),
    epochMjd,
  };
}

/** The time of perihelion is that of the passage nearest the epoch. */
export function toCometary(orbit: Elements): CometaryElements {
  if (orbit.format === 'CAR') return cometaryOfState(orbit, orbit.epochMjd);
  const { e, epochMjd } = orbit;
  if (orbit.format === 'COM') {
    const periodDays = 360 / meanMotionDegPerDay(orbit.qAu / (1 - e));
    const turns = e < 1 ? Math.round((epochMjd - orbit.perihelionMjd) / periodDays) : 0;
    const perihelionMjd = orbit.perihelionMjd + (turns === 0 ? 0 : turns * periodDays);
    return { format: 'COM', qAu: orbit.qAu, perihelionMjd, ...orientationOf(orbit) };
  }
  const anomalyDeg = e < 1 ? wrap180(orbit.meanAnomalyDeg) : orbit.meanAnomalyDeg;
  const perihelionMjd = epochMjd - anomalyDeg / meanMotionDegPerDay(orbit.aAu);
  return { format: 'COM', qAu: orbit.aAu * (1 - e), perihelionMjd, ...orientationOf(orbit) };
}

function toKeplerian(given: Elements): KeplerianElements {
  const orbit = toCometary(given);
  if (Math.abs(orbit.e - 1) < NEGLIGIBLE) {
    throw new InputError('A parabola has no semi-major axis, so it has no KEP form. Use COM.');
  }
  const aAu = orbit.qAu / (1 - orbit.e);
  const anomalyDeg = meanMotionDegPerDay(aAu) * (orbit.epochMjd - orbit.perihelionMjd);
  const meanAnomalyDeg = orbit.e < 1 ? wrap360(anomalyDeg) : anomalyDeg;
  return { format: 'KEP', aAu, meanAnomalyDeg, ...orientationOf(orbit) };
}

/** The same orbit at the same epoch in another form. */
export function convertElements(orbit: Elements, format: OrbitFormat): Elements {
  if (format === 'COM') return toCometary(orbit);
  if (format === 'KEP') return toKeplerian(orbit);
  const { positionAu, velocityAuPerDay } = conicState(orbit, orbit.epochMjd);
  return { format, positionAu, velocityAuPerDay, epochMjd: orbit.epochMjd };
}
