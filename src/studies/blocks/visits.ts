// A survey's visits, from a file or generated.
import { countOf } from '../../formats/number-text.ts';
import { parseTime } from '../../formats/time-text.ts';
import { compileCondition } from '../../formats/visits/condition.ts';
import { readVisits, type VisitFile } from '../../formats/visits/read.ts';
import { DAY_S } from '../../physics/constants.ts';
import { InputError, isInputError } from '../../physics/errors.ts';
import type { Site } from '../../physics/sky/site.ts';
import { generateSurvey, SURVEY_SUN_DEG } from '../../physics/survey/generate.ts';
import { MAX_VISIT_S, type Visit } from '../../physics/survey/visits.ts';
import { type TimeScale, unixSOfClock, unixSOfMjd } from '../../physics/time/scales.ts';
import { visitFileWarnings } from '../file-kinds/visits.ts';
import {
  choice,
  count,
  file,
  group,
  type Holding,
  quantity,
  type QuantityField,
  text,
  time,
  type ValueOf,
  variant,
  words,
} from '../schema/fields.ts';
import type { StudyContext } from '../study.ts';
import { nameAndHash } from './files.ts';

function mjdField(label: string, help: string): QuantityField & Holding<number | null> {
  return quantity({
    label,
    help,
    unit: '',
    min: 0,
    max: 1e5,
    default: null,
    whenEmpty: 'no limit',
  });
}

const fileVisitsField = group({
  label: 'From a file',
  help: 'A CSV table or a Rubin OpSim database.',
  fields: {
    file: file({
      label: 'Visits file',
      help: 'CSV or OpSim SQLite, with the start, RA and Dec of each visit.',
      content: 'visits',
    }),
    timeScale: choice({
      label: 'Time scale',
      help: 'Of the start times. TAI is 37 s ahead of UTC, and most files do not say which they use.',
      options: [
        ['auto', 'As the file suggests'],
        ['utc', 'UTC'],
        ['tai', 'TAI'],
        ['tt', 'TT'],
      ],
      default: 'auto',
    }),
    defaultVisitS: quantity({
      label: 'Length of a visit',
      help: 'Used where the file gives neither a visit time nor an exposure time.',
      unit: 's',
      min: 0.001,
      max: MAX_VISIT_S,
      default: 34,
      advanced: true,
    }),
    filter: group({
      label: 'Selection',
      help: 'A visit must pass every test that is filled in.',
      advanced: true,
      fields: {
        bands: words({ label: 'Bands', help: 'Parted by commas, such as g, r.' }),
        startMjd: mjdField('From MJD', 'Visits that start at or after this, as the file counts.'),
        endMjd: mjdField('Before MJD', 'Visits that start before this.'),
        condition: text({
          label: 'Condition',
          help: "On the file's columns, as in SQL: night < 30 and note like 'DD%'.",
          default: '',
          check: (condition) => compileCondition(condition, () => 0),
        }),
      },
    }),
  },
});

const generatedVisitsField = group({
  label: 'Generated survey',
  help: 'Made-up visits from dusk to dawn, in blocks of 25 tiles that are each seen twice.',
  fields: {
    firstNightUtc: time({
      label: 'First night',
      help: 'The date of its evening at the observatory.',
      default: '2026-01-15T00:00:00Z',
    }),
    nights: count({ label: 'Nights', help: 'One after another.', min: 1, max: 366, default: 1 }),
    region: choice({
      label: 'Region',
      help: 'Where the blocks lie.',
      options: [
        ['anywhere', 'Anywhere high in the sky'],
        ['ecliptic', 'Along the ecliptic'],
      ],
      default: 'anywhere',
      advanced: true,
    }),
    exposureS: quantity({
      label: 'Exposure',
      help: 'The open-shutter time of a visit.',
      unit: 's',
      min: 10,
      max: 3600,
      default: 30,
      advanced: true,
    }),
    overheadS: quantity({
      label: 'Readout',
      help: 'What a visit lasts beyond its exposure.',
      unit: 's',
      min: 0,
      max: 600,
      default: 4,
      advanced: true,
    }),
    seed: count({
      label: 'Seed',
      help: 'Another seed gives other pointings.',
      min: 0,
      max: 2 ** 31 - 1,
      default: 1,
      advanced: true,
    }),
  },
});

export const visitsField = variant({
  label: 'Visits',
  help: 'When and where the telescope points.',
  default: 'generated',
  options: { generated: generatedVisitsField, file: fileVisitsField },
});

type VisitsValues = ValueOf<typeof visitsField>;
type FileVisits = ValueOf<typeof fileVisitsField>;

export interface OpenVisits {
  /** At least one, in order of time. `visitS` and `exposureS` are never NaN. */
  visits: Visit[];
  /** That of each `startMjd`. */
  timeScale: TimeScale;
  /** The start of each visit, as an instant. */
  startsUnixS: Float64Array;
  /** A sentence for a result's sources. */
  source: string;
  warnings: string[];
}

type Opened = Omit<OpenVisits, 'startsUnixS'>;

function openGenerated(values: ValueOf<typeof generatedVisitsField>, site: Site): Opened {
  const { firstNightUtc, nights, ...plan } = values;
  const dateUnixS = Math.floor(parseTime(firstNightUtc) / DAY_S) * DAY_S;
  const eveningUnixS = dateUnixS + DAY_S * (0.75 - site.longitudeDeg / 360);
  const visits = generateSurvey({ ...plan, firstUnixS: eveningUnixS, nightCount: nights }, site);
  if (visits.length === 0) {
    throw new InputError(
      `visits: The survey is empty. It needs the Sun ${-SURVEY_SUN_DEG}° below the horizon, and ` +
        'its region high in the sky. Choose other nights, or another region.',
    );
  }
  const size = `${countOf(visits.length, 'visit')} in ${countOf(nights, 'night')}`;
  const source = `Visits: generated, not those of a real survey; ${size}.`;
  return { visits, timeScale: 'utc', source, warnings: [] };
}

function settleTimeScale(values: FileVisits, read: VisitFile, warnings: string[]): TimeScale {
  const { statedScale, isRubin } = read;
  if (values.timeScale !== 'auto') {
    if (!statedScale || statedScale === values.timeScale) return values.timeScale;
    throw new InputError(
      `visits.timeScale: ${values.file.name} says that its times are ${statedScale.toUpperCase()}, ` +
        `not ${values.timeScale.toUpperCase()}.`,
    );
  }
  if (statedScale) return statedScale;
  const reading = isRubin ? "TAI, as is customary for Rubin's files" : 'UTC';
  warnings.push(
    `The time scale is ambiguous: the file does not say whether its times are UTC or TAI, which ` +
      `differ by 37 s. They were read as ${reading}. Set "Time scale" to settle it.`,
  );
  return isRubin ? 'tai' : 'utc';
}

async function openFile(values: FileVisits, site: Site, context: StudyContext): Promise<Opened> {
  const { name } = values.file;
  const bytes = await context.readFile(values.file);
  const read = await readVisits(bytes, values.filter, site.longitudeDeg).catch((error: unknown) => {
    throw isInputError(error) ? new InputError(`${name}: ${error.message}`) : error;
  });
  const { visits, rowCount } = read;
  if (visits.length === 0) {
    throw new InputError(
      `visits.filter: The selection leaves none of the ${countOf(rowCount, 'row')} of ${name}.`,
    );
  }

  const warnings = visitFileWarnings(read);
  const timeScale = settleTimeScale(values, read, warnings);
  let assumedCount = 0;
  for (const visit of visits) {
    if (Number.isNaN(visit.visitS) && Number.isNaN(visit.exposureS)) {
      visit.visitS = values.defaultVisitS;
      assumedCount++;
    }
    if (Number.isNaN(visit.visitS)) visit.visitS = visit.exposureS;
    if (Number.isNaN(visit.exposureS)) visit.exposureS = visit.visitS;
  }
  if (assumedCount > 0) {
    const some = countOf(assumedCount, 'visit has', 'visits have');
    warnings.push(`${some} no length, so ${values.defaultVisitS} s was assumed.`);
  }
  return {
    visits,
    timeScale,
    source:
      `Visits: ${countOf(visits.length, 'visit')} from the ${countOf(rowCount, 'row')} of ` +
      `${nameAndHash(values.file)}, with times read as ${timeScale.toUpperCase()}.`,
    warnings: warnings.map((warning) => `${name}: ${warning}`),
  };
}

/** The visits are kept from task to task, so they must not be changed. */
export function openVisits(
  values: VisitsValues,
  site: Site,
  context: StudyContext,
): Promise<OpenVisits> {
  const key = [values, site.latitudeDeg, site.longitudeDeg, site.heightM];
  return context.cached('visits', key, async () => {
    const opened =
      values.kind === 'file' ? await openFile(values, site, context) : openGenerated(values, site);
    const startsUnixS = Float64Array.from(opened.visits, ({ startMjd }) =>
      unixSOfClock(unixSOfMjd(startMjd), opened.timeScale),
    );
    return { ...opened, startsUnixS };
  });
}
