// Humidity and radio refractivity, ITU-R P.453.
import { InputError, requirePositive, requireRange } from '../errors.ts';

export interface Air {
  temperatureK: number;
  /** Of dry air and water vapour together. */
  pressureHpa: number;
  waterVapourGm3: number;
}

export type Surface = 'water' | 'ice';

export interface Humidity {
  saturationPressureHpa: number;
  vapourPressureHpa: number;
  waterVapourGm3: number;
  relativeHumidityPercent: number;
  /** In N-units: a million times (n − 1). */
  refractivity: number;
}

export const ZERO_CELSIUS_K = 273.15;

/** ρT/e of water vapour, in g K/(m³ hPa). */
const VAPOUR_CONSTANT = 216.7;

const SATURATION = {
  water: { a: 6.1121, b: 18.678, c: 257.14, d: 234.5, enhancement: [7.2, 0.032, 5.9e-6] },
  ice: { a: 6.1115, b: 23.036, c: 279.82, d: 333.7, enhancement: [2.2, 0.0383, 6.4e-6] },
};

export function vapourPressureHpa(air: Omit<Air, 'pressureHpa'>): number {
  return (air.waterVapourGm3 * air.temperatureK) / VAPOUR_CONSTANT;
}

export function waterVapourGm3(partialPressureHpa: number, temperatureK: number): number {
  return (VAPOUR_CONSTANT * partialPressureHpa) / temperatureK;
}

export function dryPressureHpa(air: Air): number {
  return air.pressureHpa - vapourPressureHpa(air);
}

/** In N-units. */
export function refractivity(air: Air): number {
  const { temperatureK } = air;
  const wetHpa = vapourPressureHpa(air);
  return (77.6 * dryPressureHpa(air) + (72 + 3.75e5 / temperatureK) * wetHpa) / temperatureK;
}

export function saturationPressureHpa(
  air: Omit<Air, 'waterVapourGm3'>,
  over: Surface = 'water',
): number {
  requirePositive('temperatureK', air.temperatureK);
  requirePositive('pressureHpa', air.pressureHpa);
  if (!Object.hasOwn(SATURATION, over)) throw new InputError('The surface must be water or ice.');
  const { a, b, c, d, enhancement } = SATURATION[over];
  const celsius = air.temperatureK - ZERO_CELSIUS_K;
  const factor =
    1 +
    1e-4 * (enhancement[0] + air.pressureHpa * (enhancement[1] + enhancement[2] * celsius ** 2));
  return factor * a * Math.exp(((b - celsius / d) * celsius) / (celsius + c));
}

export function humidityOf(air: Air, over: Surface = 'water'): Humidity {
  const saturatedHpa = saturationPressureHpa(air, over);
  requireRange('waterVapourGm3', air.waterVapourGm3, 0, Infinity);
  if (dryPressureHpa(air) <= 0)
    throw new InputError('The water vapour alone would exceed the total pressure.');
  return {
    saturationPressureHpa: saturatedHpa,
    vapourPressureHpa: vapourPressureHpa(air),
    waterVapourGm3: air.waterVapourGm3,
    relativeHumidityPercent: (100 * vapourPressureHpa(air)) / saturatedHpa,
    refractivity: refractivity(air),
  };
}

export function airOfHumidity(
  { temperatureK, pressureHpa }: Omit<Air, 'waterVapourGm3'>,
  relativeHumidityPercent: number,
  over: Surface = 'water',
): Air {
  requireRange('relativeHumidityPercent', relativeHumidityPercent, 0, 100);
  const wetHpa =
    (relativeHumidityPercent / 100) * saturationPressureHpa({ temperatureK, pressureHpa }, over);
  return { temperatureK, pressureHpa, waterVapourGm3: waterVapourGm3(wetHpa, temperatureK) };
}
