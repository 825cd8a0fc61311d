// The reference atmospheres of ITU-R P.835-6. Heights are geometric, above sea level.
import { InputError, requireRange } from '../errors.ts';
import { type Air, waterVapourGm3 } from './air.ts';

export const TOP_KM = 100;

export interface AirProfile {
  airAt: (heightKm: number) => Air;
  /** The heights at which one formula gives way to another, with a kink or a small jump. */
  joinsKm: readonly number[];
}

type Piece = [startKm: number, formula: (heightKm: number) => number];

function polynomial(coefficients: readonly number[], x: number): number {
  return coefficients.reduceRight((total, coefficient) => total * x + coefficient, 0);
}

const GEOPOTENTIAL_RADIUS_KM = 6356.766;
/** g M/R of dry air. */
const HYDROSTATIC_K_PER_KM = 34.1632;
const MIN_MIXING_RATIO = 2e-6;
/** Where the standard atmosphere's water vapour meets that floor. */
const FLOOR_START_KM = 23.31;

const STANDARD_LAYERS: [baseKm: number, baseK: number, lapseKPerKm: number, baseHpa: number][] = [
  [0, 288.15, -6.5, 1013.25],
  [11, 216.65, 0, 226.3226],
  [20, 216.65, 1, 54.7498],
  [32, 228.65, 2.8, 8.680422],
  [47, 270.65, 0, 1.109106],
  [51, 270.65, -2.8, 0.6694167],
  [71, 214.65, -2, 0.03956649],
];

function standardDryAir(heightKm: number): [temperatureK: number, pressureHpa: number] {
  if (heightKm >= 86) {
    const warming = Math.max(0, heightKm - 91) / 19.9429;
    const logPressure = polynomial(
      [95.571899, -4.011801, 6.424731e-2, -4.78966e-4, 1.340543e-6],
      heightKm,
    );
    return [263.1905 - 76.3232 * Math.sqrt(1 - warming ** 2), Math.exp(logPressure)];
  }
  const geopotentialKm = (GEOPOTENTIAL_RADIUS_KM * heightKm) / (GEOPOTENTIAL_RADIUS_KM + heightKm);
  const [baseKm, baseK, lapse, baseHpa] =
    STANDARD_LAYERS.findLast(([startKm]) => startKm < geopotentialKm) ?? STANDARD_LAYERS[0];
  const temperatureK = baseK + lapse * (geopotentialKm - baseKm);
  const thinning =
    lapse === 0
      ? Math.exp((-HYDROSTATIC_K_PER_KM * (geopotentialKm - baseKm)) / baseK)
      : (baseK / temperatureK) ** (HYDROSTATIC_K_PER_KM / lapse);
  return [temperatureK, baseHpa * thinning];
}

const STANDARD: AirProfile = {
  airAt(heightKm) {
    requireRange('heightKm', heightKm, 0, TOP_KM);
    const [temperatureK, pressureHpa] = standardDryAir(heightKm);
    const floorGm3 = waterVapourGm3(MIN_MIXING_RATIO * pressureHpa, temperatureK);
    return {
      temperatureK,
      pressureHpa,
      waterVapourGm3: Math.max(floorGm3, 7.5 * Math.exp(-heightKm / 2)),
    };
  },
  joinsKm: [
    ...STANDARD_LAYERS.map(
      ([baseKm]) => (GEOPOTENTIAL_RADIUS_KM * baseKm) / (GEOPOTENTIAL_RADIUS_KM - baseKm),
    ),
    FLOOR_START_KM,
    86,
    91,
  ],
};

interface Season {
  temperatureK: Piece[];
  /** A polynomial up to 10 km; then the rates of decay up to 72 km, and above. */
  pressureHpa: number[];
  decayPerKm: [number, number];
  seaLevelVapourGm3: number;
  /** The logarithm of the density's share of that at sea level, a polynomial. Above its top, no water. */
  logVapour: number[];
  vapourTopKm: number;
}

function seasonal(season: Season): AirProfile {
  return {
    airAt(heightKm) {
      requireRange('heightKm', heightKm, 0, TOP_KM);
      const [, temperatureOf] =
        season.temperatureK.findLast(([startKm]) => startKm <= heightKm) ?? season.temperatureK[0];
      const decay =
        season.decayPerKm[0] * Math.max(0, Math.min(heightKm, 72) - 10) +
        season.decayPerKm[1] * Math.max(0, heightKm - 72);
      const vapourShare =
        heightKm <= season.vapourTopKm ? Math.exp(polynomial(season.logVapour, heightKm)) : 0;
      return {
        temperatureK: temperatureOf(heightKm),
        pressureHpa: polynomial(season.pressureHpa, Math.min(heightKm, 10)) * Math.exp(-decay),
        waterVapourGm3: season.seaLevelVapourGm3 * vapourShare,
      };
    },
    joinsKm: [...season.temperatureK.map(([startKm]) => startKm), 10, 72, season.vapourTopKm],
  };
}

const PROFILES = {
  standard: STANDARD,
  lowLatitude: seasonal({
    temperatureK: [
      [0, (km) => polynomial([300.4222, -6.3533, 0.005886], km)],
      [17, (km) => 194 + 2.533 * (km - 17)],
      [47, () => 270],
      [52, (km) => 270 - 3.0714 * (km - 52)],
      [80, () => 184],
    ],
    pressureHpa: [1012.0306, -109.0338, 3.6316],
    decayPerKm: [0.147, 0.165],
    seaLevelVapourGm3: 19.6542,
    logVapour: [0, -0.2313, -0.1122, 0.01351, -0.0005923],
    vapourTopKm: 15,
  }),
  midLatitudeSummer: seasonal({
    temperatureK: [
      [0, (km) => polynomial([294.9838, -5.2159, -0.07109], km)],
      [13, () => 215.15],
      [17, (km) => 215.15 * Math.exp(0.008128 * (km - 17))],
      [47, () => 275],
      [53, (km) => 275 + 20 * (1 - Math.exp(0.06 * (km - 53)))],
      [80, () => 175],
    ],
    pressureHpa: [1012.8186, -111.5569, 3.8646],
    decayPerKm: [0.147, 0.165],
    seaLevelVapourGm3: 14.3542,
    logVapour: [0, -0.4174, -0.0229, 0.001007],
    vapourTopKm: 15,
  }),
  midLatitudeWinter: seasonal({
    temperatureK: [
      [0, (km) => polynomial([272.7241, -3.6217, -0.1759], km)],
      [10, () => 218],
      [33, (km) => 218 + 3.3571 * (km - 33)],
      [47, () => 265],
      [53, (km) => 265 - 2.037 * (km - 53)],
      [80, () => 210],
    ],
    pressureHpa: [1018.8627, -124.2954, 4.8307],
    decayPerKm: [0.147, 0.155],
    seaLevelVapourGm3: 3.4742,
    logVapour: [0, -0.2697, -0.03604, 0.0004489],
    vapourTopKm: 10,
  }),
  highLatitudeSummer: seasonal({
    temperatureK: [
      [0, (km) => polynomial([286.8374, -4.7805, -0.1402], km)],
      [10, () => 225],
      [23, (km) => 225 * Math.exp(0.008317 * (km - 23))],
      [48, () => 277],
      [53, (km) => 277 - 4.0769 * (km - 53)],
      [79, () => 171],
    ],
    pressureHpa: [1008.0278, -113.2494, 3.9408],
    decayPerKm: [0.14, 0.165],
    seaLevelVapourGm3: 8.988,
    logVapour: [0, -0.3614, -0.005402, -0.001955],
    vapourTopKm: 15,
  }),
  highLatitudeWinter: seasonal({
    temperatureK: [
      [0, (km) => polynomial([257.4345, 2.3474, -1.5479, 0.08473], km)],
      [8.5, () => 217.5],
      [30, (km) => 217.5 + 2.125 * (km - 30)],
      [50, () => 260],
      [54, (km) => 260 - 1.667 * (km - 54)],
    ],
    pressureHpa: [1010.8828, -122.2411, 4.554],
    decayPerKm: [0.147, 0.15],
    seaLevelVapourGm3: 1.2319,
    logVapour: [0, 0.07481, -0.0981, 0.00281],
    vapourTopKm: 10,
  }),
};

export type ProfileName = keyof typeof PROFILES;

export function referenceProfile(name: ProfileName): AirProfile {
  if (Object.hasOwn(PROFILES, name)) return PROFILES[name];
  throw new InputError(`The profile must be one of ${Object.keys(PROFILES).join(', ')}.`);
}
