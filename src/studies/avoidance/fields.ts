import { parseTime } from '../../formats/time-text.ts';
import { InputError } from '../../physics/errors.ts';
import { checkRewardOptions } from '../../physics/streaks/avoidance.ts';
import { darkSpanAfter, noonBefore } from '../../physics/survey/night.ts';
import { constellationField } from '../blocks/constellation.ts';
import { siteField } from '../blocks/site.ts';
import { designField, lowestElevationField } from '../blocks/sky-fleet.ts';
import { choice, flag, group, quantity, time, type ValueOf } from '../schema/fields.ts';

const NSIDES = [1, 2, 4, 8, 16, 32, 64, 128].map((nside) => [nside, String(nside)] as const);
const NIGHT_SUN_DEG = -12;

export const avoidanceFields = group({
  label: 'Avoidance maps',
  help: 'Where sunlit satellites will be, as HEALPix maps.',
  check: checkRewardOptions,
  fields: {
    startUtc: time({
      label: 'Now',
      help: 'The moment at which the scheduler decides.',
      default: '2026-01-16T00:50:00Z',
    }),
    durationS: quantity({
      label: 'Look ahead',
      help: 'The maps add up this much time from now, such as 90 min.',
      unit: 's',
      min: 1,
      max: 86_400,
      default: 5400,
    }),
    weight: choice({
      label: 'Measure',
      help: 'Dwell time is customary. Track length predicts streaks better, as it has no gaps.',
      options: [
        ['dwell', 'Dwell time'],
        ['path', 'Track length'],
      ],
      default: 'dwell',
    }),
    wholeNight: flag({
      label: 'Forecast the whole night',
      help: 'While the Sun is below −12°. "Now" can then be moved through it at once.',
      default: false,
    }),
    constellation: constellationField,
    site: siteField,
    stepS: quantity({
      label: 'Step',
      help: 'Between the maps of the forecast. At 10 s a low satellite leaves beads up to 8° apart.',
      unit: 's',
      min: 0.5,
      max: 600,
      default: 10,
      advanced: true,
    }),
    minElevationDeg: lowestElevationField(20),
    nside: choice({
      label: 'Forecast nside',
      help: 'At 64 a pixel is 0.92° across.',
      options: NSIDES,
      default: 64,
      advanced: true,
    }),
    smoothFwhmDeg: quantity({
      label: 'Smoothing',
      help: 'The FWHM of the Gaussian: about the width of the field.',
      unit: '°',
      min: 0.1,
      max: 30,
      default: 3.5,
      advanced: true,
    }),
    rewardNside: choice({
      label: 'Avoidance nside',
      help: "That of the scheduler's own maps.",
      options: NSIDES,
      default: 32,
      advanced: true,
    }),
    ordering: choice({
      label: 'Order in FITS files',
      help: 'Tables and grids are always in ring order.',
      options: [
        ['ring', 'Ring'],
        ['nested', 'Nested'],
      ],
      default: 'ring',
      advanced: true,
    }),
    design: designField,
  },
});

export type AvoidanceValues = ValueOf<typeof avoidanceFields>;

/** The steps of the forecast. */
export interface ForecastSpan {
  startUnixS: number;
  stepCount: number;
}

/** How many steps begin within a time. A step that falls on its very end does not. */
export function stepsWithin(durationS: number, stepS: number): number {
  return Math.ceil(durationS / stepS - 1e-6);
}

export function forecastSpanOf(values: AvoidanceValues): ForecastSpan {
  const { site, stepS, durationS } = values;
  const nowUnixS = parseTime(values.startUtc);
  if (!values.wholeNight) return { startUnixS: nowUnixS, stepCount: stepsWithin(durationS, stepS) };
  const night = darkSpanAfter(site, noonBefore(site, nowUnixS), NIGHT_SUN_DEG);
  if (!night) {
    throw new InputError(`wholeNight: The Sun stays above ${NIGHT_SUN_DEG}° there that night.`);
  }
  const { startUnixS, endUnixS } = night;
  return { startUnixS, stepCount: Math.max(1, stepsWithin(endUnixS - startUnixS, stepS)) };
}
