import { readCoefficients } from '../../formats/asteroids/coefficients.ts';
import { spacedCell } from '../../formats/asteroids/spaced-table.ts';
import { countOf } from '../../formats/number-text.ts';
import { evaluateSegments, FITTED, spanOfSegments } from '../../physics/asteroids/segments.ts';
import { InputError, quote, within } from '../../physics/errors.ts';
import {
  EPHEMERIS_LABELS,
  MAX_EPHEMERIS_ROWS,
  mjdLabel,
  timesMjdOf,
} from '../blocks/ephemeris-times.ts';
import { nameAndHash, readWith } from '../blocks/files.ts';
import { column, type Report, tableOf } from '../result.ts';
import type { Imported, NamedBytes, StudyContext } from '../study.ts';
import type { LookupValues } from './fields.ts';

const KEYS = [...FITTED, 'raRateDegPerDay', 'decRateDegPerDay'] as const;

/** A dropped file is shown at this many steps over its span. */
const OPENING_STEPS = 30;

export function importCoefficients(file: NamedBytes): Imported {
  const objects = within(file.name, () => readCoefficients(file.bytes));
  const [firstMjd, lastMjd] = spanOfSegments([...objects.values()].flat());
  const times = {
    startUtc: `MJD ${firstMjd}`,
    stepDays: (lastMjd - firstMjd) / OPENING_STEPS,
    count: OPENING_STEPS,
  };
  const ids =
    objects.size * OPENING_STEPS > MAX_EPHEMERIS_ROWS ? [...objects.keys()].slice(0, 1) : [];
  return {
    scenarios: [
      { study: 'asteroid-chebyshev', task: { kind: 'lookup', file: file.name, ids, times } },
    ],
    files: [file],
    notes: [],
  };
}

export async function lookUp(values: LookupValues, context: StudyContext): Promise<Report> {
  const { file, times, extrapolate } = values;
  const objects = await context.cached('coefficients', file, () =>
    readWith(readCoefficients, file, context),
  );
  const ids = values.ids.length > 0 ? values.ids.map(spacedCell) : [...objects.keys()];
  const timesMjd = timesMjdOf(times);
  if (ids.length * timesMjd.length > MAX_EPHEMERIS_ROWS) {
    throw new InputError(
      `The limit is ${countOf(MAX_EPHEMERIS_ROWS, 'row')}. Take fewer objects or times.`,
    );
  }
  const rows = ids.flatMap((id) => {
    const segments = objects.get(id);
    if (!segments) throw new InputError(`task.ids: ${file.name} has no object ${quote(id)}.`);
    return evaluateSegments(segments, timesMjd, extrapolate).map((place, index) => ({
      id,
      mjd: timesMjd[index],
      place,
    }));
  });

  const table = tableOf('Ephemerides', rows, {
    objectId: ['Object', '', ({ id }) => id],
    mjd: [mjdLabel(times.timeScale), '', ({ mjd }) => mjd],
  });
  for (const key of KEYS) {
    const [label, unit] = EPHEMERIS_LABELS[key];
    table.columns[key] = column(
      label,
      unit,
      Float64Array.from(rows, ({ place }) => place?.[key] ?? NaN),
    );
  }
  const emptyCount = rows.filter(({ place }) => !place).length;
  const outside =
    emptyCount > 0
      ? `; ${countOf(emptyCount, 'row lies', 'rows lie')} outside the file's segments`
      : '';
  const warnings = [
    `The file records neither its observatory nor its time scale. Its times were taken as ${times.timeScale.toUpperCase()}.`,
  ];
  if (extrapolate) warnings.push('Values beyond the segments are extrapolated, and soon wrong.');
  return {
    verdict: {
      text: `Read ${countOf(ids.length, 'object')} at ${countOf(timesMjd.length, 'time')}${outside}.`,
      tone: 'neutral',
    },
    figures: {
      objectCount: { label: 'Objects', unit: '', value: ids.length },
      emptyCount: { label: 'Rows outside the segments', unit: '', value: emptyCount },
    },
    tables: { ephemerides: table },
    grids: {},
    warnings,
    sources: [`Coefficients: ${nameAndHash(file)}.`],
  };
}
