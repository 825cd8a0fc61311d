import { countOf, formatNumber } from '../../formats/number-text.ts';
import { DAY_S } from '../../physics/constants.ts';
import { ARCSEC_PER_DEG } from '../../physics/optical/instrument.ts';
import { concatenated, extent, sum } from '../../physics/statistics.ts';
import { fieldAreaDeg2 } from '../../physics/survey/field.ts';
import { noonBefore } from '../../physics/survey/night.ts';
import { mjdOfUnixS } from '../../physics/time/scales.ts';
import { shapeOf } from '../blocks/camera.ts';
import { crossingTable } from '../blocks/crossings.ts';
import { siteLabel } from '../blocks/site.ts';
import { fleetNotes, fleetVerdict } from '../blocks/sky-fleet.ts';
import { column, type Report, type Table, type Verdict } from '../result.ts';
import { type Survey, type SurveyPart, type VisitFigures, visitFigures } from './survey.ts';
import { binnedTable, Tally } from './tally.ts';

/** Bounds the memory of a long survey. Counts and lengths always take in every streak. */
export const MAX_LISTED_STREAKS = 500_000;

function joinFigures(parts: SurveyPart[]): VisitFigures {
  return visitFigures((key) => concatenated(parts.map(({ figures }) => figures[key])));
}

/** Masks that cross are counted twice, but no visit loses more than all of its pixels. */
function lostPercents({ values: { camera } }: Survey, lengthsDeg: Float64Array): Float64Array {
  const sharePerDeg = camera.trailWidthArcsec / ARCSEC_PER_DEG / fieldAreaDeg2(shapeOf(camera));
  return lengthsDeg.map((lengthDeg) => 100 * Math.min(1, lengthDeg * sharePerDeg));
}

function visitsTable(survey: Survey, figures: VisitFigures): Table {
  const visits = survey.visits.slice(0, figures.streakCount.length);
  const numbers = (key: 'id' | 'raDeg' | 'decDeg' | 'visitS'): Float64Array =>
    Float64Array.from(visits, (visit) => visit[key]);
  return {
    label: 'Visits',
    columns: {
      id: column('Visit', '', numbers('id')),
      mjd_utc: column(
        'Start',
        'MJD (UTC)',
        survey.startsUnixS.slice(0, visits.length).map(mjdOfUnixS),
      ),
      streakCount: column('Streaks', '', figures.streakCount),
      lengthDeg: column('Length', '°', figures.lengthDeg),
      lostPercent: column('Pixels lost', '%', lostPercents(survey, figures.lengthDeg)),
      waitS: column('Best wait', 's', figures.waitS),
      countAfter: column('Streaks after it', '', figures.countAfter),
      lengthAfterDeg: column('Length after it', '°', figures.lengthAfterDeg),
      raDeg: column('RA', '°', numbers('raDeg')),
      decDeg: column('Dec', '°', numbers('decDeg')),
      band: column(
        'Band',
        '',
        visits.map(({ band }) => band),
      ),
      visitS: column('Duration', 's', numbers('visitS')),
      azimuthDeg: column('Azimuth', '°', figures.azimuthDeg),
      elevationDeg: column('Elevation', '°', figures.elevationDeg),
      sunElevationDeg: column('Sun', '°', figures.sunDeg),
    },
  };
}

function binnedTables(survey: Survey, figures: VisitFigures): Record<string, Table> {
  const { startsUnixS, values } = survey;
  const noonOf = (row: number): number => noonBefore(values.site, startsUnixS[row]);
  return {
    bySun: binnedTable('By Sun elevation', figures, {
      label: 'Elevation of the Sun',
      unit: '°',
      width: 2,
      valueOf: (row) => figures.sunDeg[row],
    }),
    byHour: binnedTable('By time of night', figures, {
      label: 'Time from local midnight',
      unit: 'h',
      width: 0.5,
      valueOf: (row) => (startsUnixS[row] - noonOf(row)) / 3600 - 12,
    }),
    byNight: binnedTable('By night', figures, {
      label: 'Nights after the first',
      unit: '',
      width: 1,
      valueOf: (row) => Math.round((noonOf(row) - noonOf(0)) / DAY_S),
    }),
  };
}

function figuresOf(survey: Survey, figures: VisitFigures, all: Tally): Report['figures'] {
  const { slackS, camera } = survey.values;
  const lost = (lengthsDeg: Float64Array): number =>
    sum(lostPercents(survey, lengthsDeg)) / all.visits;
  const plain: Report['figures'] = {
    streakedPercent: { label: 'Visits with a streak', unit: '%', value: all.percent(all.streaked) },
    totalStreaks: { label: 'Streaks', unit: '', value: all.streaks },
    totalLengthDeg: { label: 'Length of the streaks', unit: '°', value: all.lengthDeg },
    lostPercent: {
      label: 'Pixels lost',
      unit: '%',
      value: lost(figures.lengthDeg),
      note: `under masks ${camera.trailWidthArcsec}″ wide`,
    },
    visitsStreaked: { label: 'Number of visits with a streak', unit: '', value: all.streaked },
    visitCount: { label: 'Visits', unit: '', value: all.visits },
  };
  if (slackS === 0) return plain;
  const waitedS = sum(figures.waitS);
  const observedS = sum(survey.visits.slice(0, all.visits).map(({ visitS }) => visitS));
  const note = `waiting up to ${slackS} s`;
  return {
    ...plain,
    streakedPercentAfter: {
      label: 'Visits still streaked',
      unit: '%',
      value: all.percent(all.streakedAfter),
      note,
    },
    totalStreaksAfter: { label: 'Streaks left', unit: '', value: all.streaksAfter, note },
    totalLengthAfterDeg: { label: 'Length left', unit: '°', value: all.lengthAfterDeg, note },
    lostPercentAfter: {
      label: 'Pixels still lost',
      unit: '%',
      value: lost(figures.lengthAfterDeg),
      note,
    },
    waitedPercent: {
      label: 'Time spent waiting',
      unit: '%',
      value: (100 * waitedS) / observedS,
      note: `${formatNumber(waitedS, 3)} s, against the time in visits`,
    },
  };
}

function describeStreaks({ values }: Survey, all: Tally): string {
  const visits = countOf(
    all.visits,
    values.visits.kind === 'generated' ? 'generated visit' : 'visit',
  );
  if (all.streaks === 0) return `No streak in ${visits}.`;
  const share = (count: number): string => `${formatNumber(all.percent(count), 3)} %`;
  const hit = `${countOf(all.streaks, 'streak')} in ${all.streaked.toLocaleString('en')} of ${visits} (${share(all.streaked)})`;
  if (values.slackS === 0) return `${hit}.`;
  return `${hit}; if each may wait up to ${values.slackS} s, ${share(all.streakedAfter)} keep a streak.`;
}

/** With the wrong observatory most visits are clean only because they point into the ground. */
function verdictOf(survey: Survey, { elevationDeg }: VisitFigures, all: Tally): Verdict {
  const hiddenCount = elevationDeg.filter((one) => one < 0).length;
  if (hiddenCount <= all.visits / 2) return fleetVerdict(survey.sky, describeStreaks(survey, all));
  const hidden = `${hiddenCount.toLocaleString('en')} of ${countOf(all.visits, 'visit')}`;
  return {
    text: `The field is outside the sky of ${siteLabel(survey.values.site)} in ${hidden}.`,
    tone: 'fail',
  };
}

/** Such visits suggest the wrong site, or times that are not what they were taken for. */
function pointingWarnings({ values }: Survey, { elevationDeg, sunDeg }: VisitFigures): string[] {
  const { site, minElevationDeg } = values;
  const check = `at ${siteLabel(site)}. Check the observatory and the times.`;
  const faults: [count: number, text: string][] = [
    [
      elevationDeg.filter((one) => one < 0).length,
      `outside the visible sky, below the horizon ${check}`,
    ],
    [sunDeg.filter((one) => one > 0).length, `in daylight ${check}`],
    [
      elevationDeg.filter((one) => one >= 0 && one < minElevationDeg).length,
      `centred below ${minElevationDeg}°, where no streak is counted. See "Lowest elevation".`,
    ],
  ];
  return faults.flatMap(([count, text]) =>
    count > 0 ? [`${countOf(count, 'visit is', 'visits are')} ${text}`] : [],
  );
}

export function reportOf(survey: Survey, parts: SurveyPart[]): Report {
  const { sky, visits, values, startsUnixS } = survey;
  const figures = joinFigures(parts);
  const all = new Tally();
  figures.streakCount.forEach((_, row) => all.add(figures, row));

  const crossings = parts.flatMap((part) => part.crossings);
  const streaks = crossingTable('Streaks', crossings, sky, values.camera);
  const visitIds = Float64Array.from(crossings, ({ row }) => visits[row].id);
  streaks.columns = { visitId: column('Visit', '', visitIds), ...streaks.columns };

  const [, absentCount] = extent(parts.map((part) => part.absentCount));
  const notes = fleetNotes(sky, startsUnixS[startsUnixS.length - 1], absentCount);
  const warnings = [...survey.warnings, ...notes.warnings, ...pointingWarnings(survey, figures)];
  if (crossings.length < all.streaks) {
    const listed = crossings.length.toLocaleString('en');
    warnings.push(`The list of streaks holds only ${listed} of them; all other figures are whole.`);
  }
  return {
    verdict: verdictOf(survey, figures, all),
    figures: figuresOf(survey, figures, all),
    tables: { visits: visitsTable(survey, figures), streaks, ...binnedTables(survey, figures) },
    grids: {},
    warnings,
    sources: [survey.source, ...notes.sources],
  };
}
