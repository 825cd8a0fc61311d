// The optical part: the sky study, run for many positions of the Sun.
import { DAY_S } from '../../physics/constants.ts';
import {
  bodyDirection,
  type HourAngleDec,
  settingHourAngleDeg,
  sunAtTime,
} from '../../physics/optical/sphere.ts';
import { mean } from '../../physics/statistics.ts';
import sky from '../optical-sky/computation.ts';
import { figureOf, numbersOf, type Report } from '../result.ts';
import type { StudyContext } from '../study.ts';
import type { ImpactValues } from './fields.ts';
import { skyScenario } from './parts.ts';

/** Means over the sky above `SKY_ELEVATION_DEG`. */
export interface SkyMeans {
  litCount: number;
  detectedTrails: number;
  lossPercent: number;
  /** Both in per cent of the natural dark sky. */
  directLightPercent: number;
  scatteredLightPercent: number;
}

export interface Month extends SkyMeans {
  nightCount: number;
  /** Of one night. The means are over these hours, and NaN without any. */
  darkH: number;
}

export type NightPoint = SkyMeans & { hourAngleDeg: number };

export const SKY_ELEVATION_DEG = 30;

export const SEASONS = [
  { key: 'equinox', label: 'Equinox', declinationDeg: 0 },
  { key: 'june', label: 'June solstice', declinationDeg: 23.44 },
  { key: 'december', label: 'December solstice', declinationDeg: -23.44 },
];

export const DEG_PER_HOUR = 15;

/** The sky means are symmetric about midnight, so only the evening is computed. */
export const EVENING_STEPS = 24;

const MEAN_KEYS = [
  'litCount',
  'detectedTrails',
  'lossPercent',
  'directLightPercent',
  'scatteredLightPercent',
] as const;

export function mapMeans(valueOf: (key: keyof SkyMeans) => number): SkyMeans {
  const entries = MEAN_KEYS.map((key) => [key, valueOf(key)]);
  return Object.fromEntries(entries) as Record<keyof SkyMeans, number>;
}

/** When the Sun sinks below an elevation: 0° if it never rises to it, 180° if it never sinks. */
function duskHourAngleDeg(
  latitudeDeg: number,
  declinationDeg: number,
  elevationDeg: number,
): number {
  const hourAngleDeg = settingHourAngleDeg(latitudeDeg, declinationDeg, elevationDeg);
  if (!Number.isNaN(hourAngleDeg)) return hourAngleDeg;
  const midnight = bodyDirection(latitudeDeg, { hourAngleDeg: 180, declinationDeg });
  return midnight.elevationDeg < elevationDeg ? 0 : 180;
}

/** As darkness falls at an equinox; at midnight where it does not. */
export function duskSun({ site, darkSunElevationDeg }: ImpactValues): HourAngleDec {
  const hourAngleDeg = duskHourAngleDeg(site.latitudeDeg, 0, darkSunElevationDeg);
  return { hourAngleDeg, declinationDeg: 0 };
}

export async function duskSky(values: ImpactValues, context: StudyContext): Promise<Report> {
  const scenario = await skyScenario(values, duskSun(values));
  return sky.merge([await sky.run('sky', scenario, context)], scenario, context);
}

async function meansAt(
  values: ImpactValues,
  suns: HourAngleDec[],
  context: StudyContext,
): Promise<SkyMeans[]> {
  const base = await skyScenario(values, duskSun(values));
  const all: SkyMeans[] = [];
  for (const sun of suns) {
    const part = await sky.run(
      'sky',
      { ...base, sun: { kind: 'hour-angle', ...sun }, output: 'scattered', selection: 'all' },
      context,
    );
    const { almucantars } = part.tables;
    const row = numbersOf(almucantars, 'minElevationDeg').indexOf(SKY_ELEVATION_DEG);
    all.push({
      litCount: figureOf(part, 'litCount'),
      detectedTrails: figureOf(part, 'detectedTrails'),
      lossPercent: figureOf(part, 'lossPercent'),
      directLightPercent: 100 * numbersOf(almucantars, 'diffuse')[row],
      scatteredLightPercent: 100 * numbersOf(almucantars, 'scattered')[row],
    });
  }
  return all;
}

/** From the start of darkness to midnight; empty if it never gets dark. */
export async function eveningOf(
  values: ImpactValues,
  declinationDeg: number,
  context: StudyContext,
): Promise<NightPoint[]> {
  const { site, darkSunElevationDeg } = values;
  const duskDeg = duskHourAngleDeg(site.latitudeDeg, declinationDeg, darkSunElevationDeg);
  const suns = Array.from({ length: duskDeg < 180 ? EVENING_STEPS + 1 : 0 }, (_, step) => ({
    hourAngleDeg: duskDeg + ((180 - duskDeg) * step) / EVENING_STEPS,
    declinationDeg,
  }));
  const means = await meansAt(values, suns, context);
  return means.map((one, step) => ({ ...one, hourAngleDeg: suns[step].hourAngleDeg }));
}

/** The night in the middle of a month stands for all of it. `month` counts from 0. */
export async function monthOf(
  values: ImpactValues,
  year: number,
  month: number,
  context: StudyContext,
): Promise<Month> {
  const { site, darkSunElevationDeg } = values;
  const [firstUnixS, endUnixS] = [month, month + 1].map((one) => Date.UTC(year, one) / 1000);
  const { declinationDeg } = sunAtTime((firstUnixS + endUnixS) / 2, site.longitudeDeg);
  const darkDeg = 180 - duskHourAngleDeg(site.latitudeDeg, declinationDeg, darkSunElevationDeg);
  const suns = Array.from({ length: darkDeg > 0 ? EVENING_STEPS : 0 }, (_, step) => ({
    hourAngleDeg: 180 - (darkDeg * (step + 0.5)) / EVENING_STEPS,
    declinationDeg,
  }));
  const means = await meansAt(values, suns, context);
  return {
    ...mapMeans((key) => mean(means.map((one) => one[key]))),
    nightCount: (endUnixS - firstUnixS) / DAY_S,
    darkH: (2 * darkDeg) / DEG_PER_HOUR,
  };
}
