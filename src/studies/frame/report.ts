import { countOf, formatFixed } from '../../formats/number-text.ts';
import { formatDuration } from '../../formats/time-text.ts';
import { type Interval, lengthS } from '../../physics/passes/intervals.ts';
import { sourceDirection } from '../../physics/sky/celestial.ts';
import { sunDirection } from '../../physics/sky/sun.ts';
import { extent, sum } from '../../physics/statistics.ts';
import { cleanGaps } from '../../physics/streaks/gaps.ts';
import type { Streak } from '../../physics/streaks/trace.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { crossingOf, crossingTable, trackTable } from '../blocks/crossings.ts';
import { siteLabel } from '../blocks/site.ts';
import { fleetNotes, fleetVerdict } from '../blocks/sky-fleet.ts';
import { numbersOf, type Report, type Table, tableOf, type Verdict } from '../result.ts';
import type { FrameValues } from './fields.ts';
import type { FramePart, FrameScene } from './scene.ts';

const CHECK_PLACE_AND_TIME = 'Check the observatory, and that the time is UTC.';
const NOT_REAL =
  'These are designed orbits, not real satellites. To name a real streak, choose "Real element ' +
  'sets" and give some from within a day of the exposure.';

interface Search {
  gaps: Interval[];
  wantedS: number;
  searchedS: number;
  /** When the first gap that is long enough begins, after the start of the exposure. */
  nextS: number | null;
}

function searchOf({ values, exposure }: FrameScene, parts: FramePart[]): Search {
  const searchedS = parts[parts.length - 1].searchedS;
  const gaps = cleanGaps(
    parts.flatMap(({ busy }) => busy),
    searchedS,
  );
  const wantedS = values.gapS ?? exposure.durationS;
  const nextS = gaps.find((gap) => lengthS(gap) >= wantedS)?.startS ?? null;
  return { gaps, wantedS, searchedS, nextS };
}

/** Rounded up, so that the time given is never inside the last streak. */
function gapStartUtc({ exposure }: FrameScene, timeS: number): string {
  return formatUtc(
    timeS === 0 ? exposure.startUnixS : Math.ceil(10 * (exposure.startUnixS + timeS)) / 10,
    1,
  );
}

function describeSearch(scene: FrameScene, { wantedS, searchedS, nextS }: Search): string {
  if (searchedS < wantedS || nextS === 0) return '';
  const clean = `clean for ${wantedS} s`;
  if (nextS === null) return `; the field is not ${clean} in the next ${formatDuration(searchedS)}`;
  return `; the field is next ${clean} from ${gapStartUtc(scene, nextS).slice(11, -1)} UTC`;
}

function gapNote({ wantedS, searchedS, nextS }: Search): string {
  if (nextS !== null) return 'after the start';
  if (searchedS < wantedS) return 'the time searched is too short';
  return `none of ${wantedS} s in ${formatDuration(searchedS)}`;
}

function describeCrossings(count: number, brightestMag: number): string {
  if (count === 0) return 'None of these satellites crosses the frame';
  const crossers = countOf(count, 'satellite crosses', 'satellites cross');
  if (!Number.isFinite(brightestMag)) return `${crossers} the frame`;
  return `${crossers} the frame, ${count > 1 ? 'the brightest ' : ''}at about magnitude ${formatFixed(brightestMag, 1)}`;
}

function outsideVerdict({ site }: FrameValues, elevationDeg: number): Verdict {
  const limit = elevationDeg < 0 ? 'the horizon' : 'the lowest elevation';
  const place = `at ${formatFixed(elevationDeg, 1)}°, it is below ${limit} at ${siteLabel(site)}`;
  return { text: `The field is outside the sky: ${place}.`, tone: 'fail' };
}

export function reportOf(scene: FrameScene, parts: FramePart[]): Report {
  const { values, sky, frame, exposure } = scene;
  const [{ streaks, nearMisses, absentCount }] = parts;
  const tableFor = (label: string, some: Streak[]): Table => {
    const inTurn = some.toSorted((a, b) => a.entryS - b.entryS);
    const crossings = inTurn.map((streak) => crossingOf(sky, frame, exposure, streak));
    return crossingTable(label, crossings, sky, values.camera);
  };
  const crossings = tableFor('Satellites in the frame', streaks);
  const [brightestMag] = extent(numbersOf(crossings, 'magnitude'));
  const search = searchOf(scene, parts);
  const { nextS, wantedS } = search;

  const middleUnixS = exposure.startUnixS + exposure.durationS / 2;
  const { azimuthDeg, elevationDeg } = sourceDirection(frame, exposure, middleUnixS);
  const sunDeg = sunDirection(frame, middleUnixS).elevationDeg;
  const { sources, warnings } = fleetNotes(sky, middleUnixS, absentCount);
  const isOutside = elevationDeg < values.minElevationDeg && streaks.length === 0;
  if (isOutside) warnings.push(CHECK_PLACE_AND_TIME);
  else if (sunDeg > 0) warnings.push(`The Sun is up. ${CHECK_PLACE_AND_TIME}`);
  if (values.constellation.kind === 'shells') warnings.push(NOT_REAL);
  const text = `${describeCrossings(streaks.length, brightestMag)}${describeSearch(scene, search)}.`;

  return {
    verdict: isOutside ? outsideVerdict(values, elevationDeg) : fleetVerdict(sky, text),
    figures: {
      streakCount: { label: 'Satellites in the frame', unit: '', value: streaks.length },
      lengthDeg: {
        label: 'Length of their streaks',
        unit: '°',
        value: sum(numbersOf(crossings, 'lengthDeg')),
      },
      nearMissCount: { label: 'Near misses', unit: '', value: nearMisses.length },
      nextGapS: {
        label: 'Next clean gap',
        unit: 's',
        value: nextS,
        note: gapNote(search),
      },
      nextGapUtc: {
        label: 'It begins',
        unit: '',
        value: nextS === null ? null : gapStartUtc(scene, nextS),
      },
      wantedGapS: { label: 'Gap wanted', unit: 's', value: wantedS },
      searchedS: { label: 'Time searched', unit: 's', value: search.searchedS },
      azimuthDeg: { label: 'Azimuth of the field', unit: '°', value: azimuthDeg },
      elevationDeg: { label: 'Elevation of the field', unit: '°', value: elevationDeg },
      sunElevationDeg: { label: 'Elevation of the Sun', unit: '°', value: sunDeg },
    },
    tables: {
      crossings,
      tracks: trackTable('Tracks in the frame', streaks, sky),
      nearMisses: tableFor('Near misses', nearMisses),
      nearTracks: trackTable('Tracks of the near misses', nearMisses, sky),
      gaps: tableOf('Clean gaps', search.gaps, {
        startUtc: ['Begins', '', ({ startS }) => gapStartUtc(scene, startS)],
        startS: ['After the start', 's', ({ startS }) => startS],
        lengthS: ['Lasts', 's', lengthS],
        isLongEnough: ['Long enough', '', (gap) => lengthS(gap) >= wantedS],
      }),
    },
    grids: {},
    warnings,
    sources,
  };
}
