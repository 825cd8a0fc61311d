// An emitter at a finite distance: no plane wave, and each antenna sees it at its own angle.
// Vectors may be on any Earth-fixed axes, as long as all are on the same.
import { cosDeg } from '../angles.ts';
import { EARTH_RATE_RAD_S, JANSKY_W_M2_HZ, SPEED_OF_LIGHT_M_S } from '../constants.ts';
import { dot, subtract, unit, type Vec3 } from '../vector.ts';

/** What reaches each antenna at one instant. */
export interface Wavefront {
  /** The distance plus the correlator's delay, less that of the first antenna. */
  pathsM: number[];
  /** The root of the flux density, in √Jy, for an isotropic 1 W/Hz. */
  spreads: number[];
  /** From the pointing to the emitter. */
  squaredChords: number[];
}

const SPREAD_AT_ONE_METRE = Math.sqrt(1 / (4 * Math.PI * JANSKY_W_M2_HZ));

export function wavefrontOf(
  antennasM: Vec3[],
  emitterM: Vec3,
  pointing: Vec3,
  tracksDelay: boolean,
): Wavefront {
  const wavefront: Wavefront = { pathsM: [], spreads: [], squaredChords: [] };
  let firstPathM = 0;
  for (let antenna = 0; antenna < antennasM.length; antenna++) {
    const antennaM = antennasM[antenna];
    const x = emitterM[0] - antennaM[0];
    const y = emitterM[1] - antennaM[1];
    const z = emitterM[2] - antennaM[2];
    const distanceM = Math.sqrt(x * x + y * y + z * z);
    const inverse = 1 / distanceM;
    const pathM = tracksDelay ? distanceM + dot(antennaM, pointing) : distanceM;
    if (antenna === 0) firstPathM = pathM;

    const offX = x * inverse - pointing[0];
    const offY = y * inverse - pointing[1];
    const offZ = z * inverse - pointing[2];
    wavefront.pathsM.push(pathM - firstPathM);
    wavefront.spreads.push(SPREAD_AT_ONE_METRE * inverse);
    wavefront.squaredChords.push(offX * offX + offY * offY + offZ * offZ);
  }
  return wavefront;
}

export interface FringeGeometry {
  antennasM: Vec3[];
  positionM: Vec3;
  velocityMS: Vec3;
  /** Null where the correlator does not track the delay. */
  uAxis: Vec3 | null;
  decDeg: number;
}

/** A baseline's fringe rate is its first antenna's value less its second's. */
export function antennaFringeRatesHz(geometry: FringeGeometry, frequencyHz: number): number[] {
  const { antennasM, positionM, velocityMS, uAxis, decDeg } = geometry;
  const trackingRadS = EARTH_RATE_RAD_S * cosDeg(decDeg);
  return antennasM.map((antennaM) => {
    const recessionMS = dot(unit(subtract(positionM, antennaM)), velocityMS);
    const delayRateMS = uAxis ? trackingRadS * dot(subtract(antennaM, antennasM[0]), uAxis) : 0;
    return (-frequencyHz / SPEED_OF_LIGHT_M_S) * (recessionMS - delayRateMS);
  });
}

/** The evenly spaced samples that keep the error of an average under the noise, if they resolve the fringe. */
export function samplesForNoise(fringeTurns: number, fluxJy: number, noiseJy: number): number {
  return Math.max(1, Math.ceil(Math.PI * fringeTurns * Math.sqrt(fluxJy / (6 * noiseJy))));
}

/** The same, but also enough not to alias the fringe of an emitter that stands above the noise. */
export function recommendedSamples(fringeTurns: number, fluxJy: number, noiseJy: number): number {
  return Math.max(
    noiseJy > 0 ? samplesForNoise(fringeTurns, fluxJy, noiseJy) : 1,
    fluxJy > noiseJy ? Math.ceil(2 * fringeTurns) : 1,
  );
}
