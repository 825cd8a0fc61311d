import { formatFixed, formatNumber } from '../../formats/number-text.ts';
import { formatDuration, parseTime } from '../../formats/time-text.ts';
import { sourceAt } from '../../physics/sky/celestial.ts';
import { pixelCount, pixelSizeDeg, ringPixelCentre } from '../../physics/sky/healpix.ts';
import { siteFrame } from '../../physics/sky/site.ts';
import { sunDirection } from '../../physics/sky/sun.ts';
import { extent, sum } from '../../physics/statistics.ts';
import { rewardMap } from '../../physics/streaks/avoidance.ts';
import type { Forecast } from '../../physics/streaks/forecast.ts';
import { formatUtc, mjdOfUnixS } from '../../physics/time/scales.ts';
import { fleetNotes, fleetVerdict, type SkyFleet } from '../blocks/sky-fleet.ts';
import { column, type Grid, type Report, type Table } from '../result.ts';
import { type AvoidanceValues, type ForecastSpan, stepsWithin } from './fields.ts';

export interface ForecastPart extends Forecast {
  /** Its steps count from `first`, and stop before `end`. */
  first: number;
  end: number;
}

/** A narrower Gaussian, sampled at pixel centres, does not keep the sum of a map. */
const MIN_FWHM_PIXELS = 2;

function weightLabel({ weight }: AvoidanceValues): [label: string, unit: string] {
  return weight === 'path' ? ['Sunlit track', '°'] : ['Sunlit satellites', ''];
}

/** The forecast as lists, the sum of each step, and the map of the steps that lie ahead. */
function gather(
  values: AvoidanceValues,
  { startUnixS }: ForecastSpan,
  parts: ForecastPart[],
): { entries: Table; steps: Table; ahead: Float64Array } {
  const { stepS, durationS } = values;
  const nowS = parseTime(values.startUtc) - startUnixS;
  const [firstAhead, endAhead] = [stepsWithin(nowS, stepS), stepsWithin(nowS + durationS, stepS)];
  const entryCount = sum(parts.map(({ steps }) => steps.length));
  const [steps, pixels] = [new Uint32Array(entryCount), new Uint32Array(entryCount)];
  const weights = new Float64Array(entryCount);
  const totals = new Float64Array(parts[parts.length - 1].end);
  const ahead = new Float64Array(pixelCount(values.nside));
  let row = 0;
  for (const part of parts) {
    for (let entry = 0; entry < part.steps.length; entry++, row++) {
      const step = (steps[row] = part.first + part.steps[entry]);
      pixels[row] = part.pixels[entry];
      weights[row] = part.weights[entry];
      totals[step] += weights[row];
      if (step >= firstAhead && step < endAhead) ahead[pixels[row]] += weights[row];
    }
  }
  const [label, unit] = weightLabel(values);
  const stepNumbers = totals.map((_, step) => step);
  return {
    ahead,
    entries: {
      label: 'Forecast by step and pixel',
      columns: {
        step: column('Step', '', steps),
        pixel: column('Ring pixel', '', pixels),
        weight: column(label, unit, weights),
      },
    },
    steps: {
      label: 'Forecast by step',
      columns: {
        step: column('Step', '', stepNumbers),
        mjdUtc: column(
          'Time',
          'MJD (UTC)',
          stepNumbers.map((step) => mjdOfUnixS(startUnixS + step * stepS)),
        ),
        weight: column(label, unit, totals),
      },
    },
  };
}

function mapGrid(label: string, unit: string, values: Float64Array): Grid {
  const axes = [
    { label: 'ring pixels', length: values.length },
    { label: 'value', length: 1 },
  ];
  return { label, unit, axes, map: 'healpix-ring', values };
}

function smoothingWarnings({ nside, smoothFwhmDeg }: AvoidanceValues): string[] {
  if (smoothFwhmDeg >= MIN_FWHM_PIXELS * pixelSizeDeg(nside)) return [];
  return [
    `The smoothing is under ${MIN_FWHM_PIXELS} pixels of ${formatNumber(pixelSizeDeg(nside), 2)}°, ` +
      'so the scale of the avoidance map is too high. Raise the smoothing or the forecast nside.',
  ];
}

function timeWarnings(values: AvoidanceValues, span: ForecastSpan, sunDeg: number): string[] {
  if (!values.wholeNight) {
    return sunDeg > 0 ? ['The Sun is up. Check the observatory, and that "Now" is UTC.'] : [];
  }
  const night = [span.startUnixS, span.startUnixS + span.stepCount * values.stepS];
  const nowUnixS = parseTime(values.startUtc);
  if (nowUnixS >= night[0] && nowUnixS <= night[1]) return [];
  const [from, to] = night.map((unixS) => formatUtc(unixS, 0));
  return [`"Now" is outside the night, and only ${from} to ${to} is forecast.`];
}

export function reportOf(
  values: AvoidanceValues,
  sky: SkyFleet,
  span: ForecastSpan,
  parts: ForecastPart[],
): Report {
  const { rewardNside, durationS } = values;
  const { entries, steps, ahead } = gather(values, span, parts);
  const reward = rewardMap(ahead, values);
  const [total, [lowest]] = [sum(ahead), extent(reward)];
  const worst = total > 0 ? ringPixelCentre(rewardNside, reward.indexOf(lowest)) : null;
  const [nowUnixS, frame] = [parseTime(values.startUtc), siteFrame(values.site)];
  const zenith = sourceAt(frame, { azimuthDeg: 0, elevationDeg: 90 }, nowUnixS);
  const endUnixS = span.startUnixS + span.stepCount * values.stepS;

  const absentCount = Math.max(...parts.map((part) => part.absentCount));
  const { sources, warnings } = fleetNotes(sky, endUnixS, absentCount);
  const sunDeg = sunDirection(frame, nowUnixS).elevationDeg;

  const when = `In the next ${formatDuration(durationS)}`;
  const text = worst
    ? `${when}, sunlit satellites crowd most around RA ${formatFixed(worst.raDeg, 0)}°, Dec ${formatFixed(worst.decDeg, 0)}°, where the reward falls to ${formatNumber(lowest, 3)}.`
    : `${when}, no sunlit satellite is forecast above ${values.minElevationDeg}°.`;
  const [label, unit] = weightLabel(values);
  return {
    verdict: fleetVerdict(sky, text),
    figures: {
      total: {
        label: values.weight === 'path' ? label : 'Sunlit samples',
        unit,
        value: total,
        note:
          values.weight === 'path'
            ? 'in the time ahead'
            : `satellites counted every ${values.stepS} s`,
      },
      lowestReward: { label: 'Lowest reward', unit, value: lowest },
      worstRaDeg: { label: 'Its RA', unit: '°', value: worst?.raDeg ?? null },
      worstDecDeg: { label: 'Its Dec', unit: '°', value: worst?.decDeg ?? null },
      sunElevationDeg: {
        label: 'Elevation of the Sun now',
        unit: '°',
        value: sunDeg,
      },
      zenithRaDeg: { label: 'RA of the zenith now', unit: '°', value: zenith.raDeg },
    },
    tables: { entries, steps },
    grids: {
      forecast: mapGrid(`${label} in each pixel`, unit, ahead),
      reward: mapGrid('Avoidance reward', unit, reward),
    },
    warnings: [...warnings, ...smoothingWarnings(values), ...timeWarnings(values, span, sunDeg)],
    sources,
  };
}
