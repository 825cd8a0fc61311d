import { countOf, formatFixed, formatNumber } from '../../formats/number-text.ts';
import { DAY_S, SGP4_EARTH_RADIUS_KM } from '../../physics/constants.ts';
import { evenSteps } from '../../physics/interpolate.ts';
import { siteFrame } from '../../physics/sky/site.ts';
import { sunDirection } from '../../physics/sky/sun.ts';
import { extent } from '../../physics/statistics.ts';
import type { Sighting } from '../../physics/streaks/sighting.ts';
import { highestAltitudeKm, sunLimitDeg } from '../../physics/streaks/sun-limit.ts';
import { darkSpanAfter, type DarkSpan, noonBefore } from '../../physics/survey/night.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { fleetNotes, fleetVerdict, magnitudeOf, type SkyFleet } from '../blocks/sky-fleet.ts';
import { type Report, type Table, tableOf } from '../result.ts';
import { type SkyTracksValues, timesOf } from './fields.ts';

export interface Position {
  /** The place of its time among the times. */
  step: number;
  member: number;
  seen: Sighting;
}

interface Limit {
  altitudeKm: number;
  sunDeg: number | null;
  clean: DarkSpan | null;
}

const SUN_CURVE_POINTS = 145;

/** The highest first: the apogee of each shell, or the highest of a catalogue. */
function altitudesOf({ constellation, fleet, members }: SkyFleet): number[] {
  if (constellation.kind === 'elements') {
    return members.length > 0 ? [Math.max(1, highestAltitudeKm(fleet, members))] : [];
  }
  const apogeesKm = constellation.shells.map(
    ({ altitudeKm, eccentricity }) =>
      altitudeKm + eccentricity * (SGP4_EARTH_RADIUS_KM + altitudeKm),
  );
  return [...new Set(apogeesKm)].sort((a, b) => b - a);
}

function positionTable(positions: Position[], sky: SkyFleet, times: number[]): Table {
  const timesUtc = times.map((unixS) => formatUtc(unixS, 3));
  const members = new Set(positions.map(({ member }) => member));
  const sets = new Map([...members].map((member) => [member, sky.fleet.elements(member)]));
  return tableOf('Positions', positions, {
    name: ['Satellite', '', ({ member }) => sets.get(member)?.name ?? ''],
    id: ['Number', '', ({ member }) => sets.get(member)?.id ?? null],
    timeUtc: ['Time', '', ({ step }) => timesUtc[step]],
    raDeg: ['RA', '°', ({ seen }) => seen.raDeg],
    decDeg: ['Dec', '°', ({ seen }) => seen.decDeg],
    azimuthDeg: ['Azimuth', '°', ({ seen }) => seen.azimuthDeg],
    elevationDeg: ['Elevation', '°', ({ seen }) => seen.elevationDeg],
    sunlit: ['Sunlit', '', ({ seen }) => seen.isLit],
    magnitude: ['Magnitude', 'mag', ({ member, seen }) => magnitudeOf(sky, member, seen)],
    rangeKm: ['Range', 'km', ({ seen }) => seen.rangeKm],
    rateDegS: ['Rate', '°/s', ({ seen }) => seen.rateDegS],
    step: ['Step', '', ({ step }) => step],
  });
}

function describeLimit(limit: Limit | undefined): string {
  if (!limit) return '';
  if (limit.sunDeg === null) return '; they are high enough to be lit at any hour';
  const sun = `the Sun is below ${formatFixed(limit.sunDeg, 1)}°`;
  if (!limit.clean) return `; none would be lit once ${sun}, which it never is that night`;
  const clock = (minutes: number): string => formatUtc(60 * minutes, 0).slice(11, 16);
  const [from, to] = [
    Math.ceil(limit.clean.startUnixS / 60),
    Math.floor(limit.clean.endUnixS / 60),
  ];
  return `; none is lit that night while ${sun}, from ${clock(from)} to ${clock(to)} UTC`;
}

export function reportOf(
  values: SkyTracksValues,
  sky: SkyFleet,
  positions: Position[],
  absentCount: number,
): Report {
  const { site, minElevationDeg, includeUnlit } = values;
  const [times, frame] = [timesOf(values), siteFrame(site)];
  const noonUnixS = noonBefore(site, times[0]);
  const limits = (minElevationDeg < 0 ? [] : altitudesOf(sky)).map((altitudeKm): Limit => {
    const sunDeg = sunLimitDeg(altitudeKm, minElevationDeg);
    return {
      altitudeKm,
      sunDeg,
      clean: sunDeg === null ? null : darkSpanAfter(site, noonUnixS, sunDeg),
    };
  });
  const first = positions.filter(({ step }) => step === 0);
  const litCount = first.filter(({ seen }) => seen.isLit).length;
  const above = `above ${formatNumber(minElevationDeg)}° at ${times.length > 1 ? 'the first time' : 'that time'}`;
  const census = includeUnlit
    ? `${countOf(first.length, 'satellite is', 'satellites are')} ${above}, ${litCount.toLocaleString('en')} of them sunlit`
    : `${countOf(litCount, 'sunlit satellite is', 'sunlit satellites are')} ${above}`;
  const sunAt = (unixS: number): number => sunDirection(frame, unixS).elevationDeg;
  const curveS = evenSteps(noonUnixS, noonUnixS + DAY_S, SUN_CURVE_POINTS);

  return {
    verdict: fleetVerdict(sky, `${census}${describeLimit(limits.at(0))}.`),
    figures: {
      litCount: { label: 'Sunlit satellites', unit: '', value: litCount, note: above },
      listedCount: { label: 'Satellites listed', unit: '', value: first.length, note: above },
      sunElevationDeg: { label: 'Elevation of the Sun', unit: '°', value: sunAt(times[0]) },
      sunLimitDeg: {
        label: 'Sun limit',
        unit: '°',
        value: limits.at(0)?.sunDeg ?? null,
        note: 'below it, none is sunlit',
      },
    },
    tables: {
      positions: positionTable(positions, sky, times),
      sunLimits: tableOf('Sun limits', limits, {
        altitudeKm: ['Altitude', 'km', ({ altitudeKm }) => altitudeKm],
        sunElevationDeg: ['Sun limit', '°', ({ sunDeg }) => sunDeg],
        cleanFromUtc: ['Clean from', '', ({ clean }) => clean && formatUtc(clean.startUnixS, 0)],
        cleanToUtc: ['Clean until', '', ({ clean }) => clean && formatUtc(clean.endUnixS, 0)],
      }),
      sun: tableOf('The Sun through the night', curveS, {
        timeUtc: ['Time', '', (unixS) => formatUtc(unixS, 0)],
        elevationDeg: ['Elevation', '°', sunAt],
      }),
    },
    grids: {},
    ...fleetNotes(sky, extent(times)[1], absentCount),
  };
}
