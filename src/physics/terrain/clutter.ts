// ITU-R P.2108: the loss that buildings and trees add at one end of a path.
// None of these may be added to a P.452 result that already has clutter at that end.
import { atan2Deg, RAD_PER_DEG } from '../angles.ts';
import { InputError, quote, requirePositive, requireRange } from '../errors.ts';
import { knifeEdgeLossDb } from './knife-edge.ts';
import { locationDeviate } from './normal.ts';

/** The environments of the height-gain model, each with its default clutter height. */
export const CLUTTER_ENVIRONMENTS = {
  water: { label: 'Water or sea', clutterHeightM: 10, isOpen: true },
  open: { label: 'Open or rural', clutterHeightM: 10, isOpen: true },
  suburban: { label: 'Suburban', clutterHeightM: 10, isOpen: false },
  urban: { label: 'Urban', clutterHeightM: 15, isOpen: false },
  forest: { label: 'Trees or forest', clutterHeightM: 15, isOpen: false },
  denseUrban: { label: 'Dense urban', clutterHeightM: 20, isOpen: false },
} as const;

export type ClutterEnvironment = keyof typeof CLUTTER_ENVIRONMENTS;

export const DEFAULT_STREET_WIDTH_M = 27;
const MIN_DISTANCE_KM = 0.25;
/** The current edition lets the terrestrial loss grow no further than at this distance. */
const SATURATION_DISTANCE_KM = 2;

export interface HeightGainClutter {
  /** 0.03 to 3. */
  frequencyGHz: number;
  antennaHeightM: number;
  environment: ClutterEnvironment;
  /** By default that of the environment. */
  clutterHeightM?: number;
  streetWidthM?: number;
}

export interface TerrestrialClutter {
  /** 0.5 to 67; from 2 in the first edition. */
  frequencyGHz: number;
  /** At least 0.25, or 1 if the loss is applied at both ends. */
  distanceKm: number;
  /** The share of locations at which the loss is not exceeded. */
  locationPercent: number;
}

export interface EarthSpaceClutter {
  /** 10 to 100. */
  frequencyGHz: number;
  elevationDeg: number;
  locationPercent: number;
}

/** P.2108-1 §3.1: the median loss of an antenna below the clutter around it. */
export function heightGainClutterLossDb(options: HeightGainClutter): number {
  const { frequencyGHz, antennaHeightM, environment } = options;
  if (!Object.hasOwn(CLUTTER_ENVIRONMENTS, environment)) {
    const known = Object.keys(CLUTTER_ENVIRONMENTS).join(', ');
    throw new InputError(`environment must be one of ${known}; got ${quote(environment)}.`);
  }
  const usual = CLUTTER_ENVIRONMENTS[environment];
  const { clutterHeightM = usual.clutterHeightM, streetWidthM = DEFAULT_STREET_WIDTH_M } = options;
  requireRange('frequencyGHz', frequencyGHz, 0.03, 3);
  requirePositive('antennaHeightM', antennaHeightM);
  requirePositive('clutterHeightM', clutterHeightM);
  requirePositive('streetWidthM', streetWidthM);

  if (antennaHeightM >= clutterHeightM) return 0;
  if (usual.isOpen) {
    return -(21.8 + 6.2 * Math.log10(frequencyGHz)) * Math.log10(antennaHeightM / clutterHeightM);
  }
  const depthM = clutterHeightM - antennaHeightM;
  const roofAngleDeg = atan2Deg(depthM, streetWidthM);
  return knifeEdgeLossDb(0.342 * Math.sqrt(frequencyGHz * depthM * roofAngleDeg)) - 6.03;
}

function shortPathWeight(frequencyGHz: number, distanceKm: number): number {
  const lossDb = 32.98 + 23.9 * Math.log10(distanceKm) + 3 * Math.log10(frequencyGHz);
  return 10 ** (-0.2 * lossDb);
}

/** P.2108-1 §3.2: one end of a terrestrial path, in urban or suburban clutter. */
export function terrestrialClutterLossDb(options: TerrestrialClutter): number {
  const { frequencyGHz, distanceKm, locationPercent } = options;
  requireRange('frequencyGHz', frequencyGHz, 0.5, 67);
  requireRange('distanceKm', distanceKm, MIN_DISTANCE_KM, Infinity);
  const deviate = locationDeviate(locationPercent);
  const longPathDb = -2 * Math.log10(10 ** (-5 * Math.log10(frequencyGHz) - 12.5) + 10 ** -16.5);
  const long = 10 ** (-0.2 * longPathDb);

  const lossAtDb = (atKm: number): number => {
    const short = shortPathWeight(frequencyGHz, atKm);
    const spreadDb = Math.sqrt((16 * long + 36 * short) / (long + short));
    return -5 * Math.log10(long + short) + spreadDb * deviate;
  };
  return Math.min(lossAtDb(distanceKm), lossAtDb(SATURATION_DISTANCE_KM));
}

/** P.2108-0 §3.2, which older studies used. */
export function firstEditionClutterLossDb(options: TerrestrialClutter): number {
  const { frequencyGHz, distanceKm, locationPercent } = options;
  requireRange('frequencyGHz', frequencyGHz, 2, 67);
  requireRange('distanceKm', distanceKm, MIN_DISTANCE_KM, Infinity);
  const long = 10 ** (-0.2 * (23.5 + 9.6 * Math.log10(frequencyGHz)));
  const short = shortPathWeight(frequencyGHz, distanceKm);
  return -5 * Math.log10(long + short) + 6 * locationDeviate(locationPercent);
}

/** P.2108-1 §3.3: the ground end of a path to an aircraft or a satellite. */
export function earthSpaceClutterLossDb(options: EarthSpaceClutter): number {
  const { frequencyGHz, elevationDeg, locationPercent } = options;
  requireRange('frequencyGHz', frequencyGHz, 10, 100);
  requireRange('elevationDeg', elevationDeg, 0, 90);
  const deviate = locationDeviate(locationPercent);
  const lowness = 1 - elevationDeg / 90;
  const cotangent = 1 / Math.tan(0.05 * lowness + elevationDeg * RAD_PER_DEG);
  const base = -93 * frequencyGHz ** 0.175 * Math.log1p(-locationPercent / 100) * cotangent;
  return base ** (0.5 * lowness) - 1 + 0.6 * deviate;
}
