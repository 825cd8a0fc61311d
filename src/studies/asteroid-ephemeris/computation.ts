import { formatFixed, formatNumber } from '../../formats/number-text.ts';
import type { SmallBody } from '../../physics/asteroids/orbit.ts';
import { InputError, quote } from '../../physics/errors.ts';
import { extent } from '../../physics/statistics.ts';
import { timesMjdOf } from '../blocks/ephemeris-times.ts';
import { nameAndHash } from '../blocks/files.ts';
import {
  describeModel,
  faultWarnings,
  openCatalogue,
  openObservatory,
  phaseWarnings,
} from '../blocks/small-body-sources.ts';
import { type Figure, numbersOf, type Report, type Table } from '../result.ts';
import type { Computation, StudyContext } from '../study.ts';
import { type EphemerisValues, typedBody } from './fields.ts';
import { ephemerisTable } from './table.ts';

const ROW_COST_S = 2e-5;

function findRow(ids: string[], typed: string): number {
  const wanted = typed.trim();
  if (!wanted) return 0;
  if (ids.includes(wanted)) return ids.indexOf(wanted);
  const alike = ids.filter((id) => id.toLowerCase().includes(wanted.toLowerCase()));
  if (alike.length === 1) return ids.indexOf(alike[0]);
  const examples = (alike.length > 0 ? alike : ids)
    .slice(0, 3)
    .map((id) => quote(id))
    .join(', ');
  const cause =
    alike.length > 0
      ? `${quote(wanted)} fits several ids`
      : `No id holds ${quote(wanted)}. The file has ids`;
  throw new InputError(`object.id: ${cause} such as ${examples}.`);
}

async function openObject(
  { object }: EphemerisValues,
  context: StudyContext,
): Promise<{ body: SmallBody; source: string; warnings: string[] }> {
  if (object.kind !== 'file')
    return { body: typedBody(object), source: 'Orbit: as typed in.', warnings: [] };
  const catalogue = await openCatalogue(object.file, 'skip', context);
  const body = catalogue.at(findRow(catalogue.ids, object.id));
  return {
    body,
    source: `Orbit: ${quote(body.id)} from ${nameAndHash(object.file)}, epoch MJD ${body.epochMjd} TT.`,
    warnings: catalogue.warnings.map((warning) => `${object.file.name}: ${warning}`),
  };
}

/** The row at which a column is least or greatest. */
function extremeOf(
  table: Table,
  key: string,
  end: 'least' | 'greatest',
  label: string,
): Figure & { value: number } {
  const values = numbersOf(table, key);
  const value = extent(values)[end === 'least' ? 0 : 1];
  const timeUtc = String(table.columns.timeUtc.values[Math.max(0, values.indexOf(value))]);
  return { label, unit: table.columns[key].unit, value, note: `on ${timeUtc.slice(0, 10)}` };
}

/** One task makes the whole report. */
const computation: Computation<EphemerisValues, 0, Report> = {
  plan: (values) => Promise.resolve({ tasks: [0], costS: 0.1 + ROW_COST_S * values.times.count }),

  async run(_, values, context) {
    const { body, source, warnings } = await openObject(values, context);
    const observatory = await openObservatory(values.observer, context);
    const { table, faults } = await ephemerisTable(
      {
        ...values,
        ...observatory,
        body,
        timesMjd: timesMjdOf(values.times),
        timeScale: values.times.timeScale,
      },
      context.compute,
    );
    const brightestMag = extremeOf(table, 'magV', 'least', 'Brightest V');
    const nearestAu = extremeOf(table, 'rangeAu', 'least', 'Nearest');
    const text =
      `Of the times listed, the object is brightest ${brightestMag.note} (V = ${formatFixed(brightestMag.value, 1)}) ` +
      `and nearest ${nearestAu.note} (${formatNumber(nearestAu.value, 3)} au).`;
    return {
      verdict: { text, tone: 'neutral' },
      figures: {
        brightestMag,
        nearestAu,
        fastestDegPerDay: extremeOf(table, 'rateDegPerDay', 'greatest', 'Fastest'),
        greatestElongationDeg: extremeOf(
          table,
          'elongationDeg',
          'greatest',
          'Furthest from the Sun on the sky',
        ),
      },
      tables: { ephemeris: { ...table, label: `Ephemeris of ${body.id}` } },
      grids: {},
      warnings: [
        ...warnings,
        ...observatory.warnings,
        ...faultWarnings(faults),
        ...phaseWarnings(numbersOf(table, 'phaseDeg')),
      ],
      sources: [source, `Seen from ${observatory.name}.`, describeModel(values.model)],
    };
  },

  merge: ([report]) => Promise.resolve(report),
};

export default computation;
