// rubin_sim's file of Chebyshev coefficients. It records neither the observatory nor the time scale.
import { FITTED, type Fitted, type Segment } from '../../physics/asteroids/segments.ts';
import { InputError, quote, within } from '../../physics/errors.ts';
import { decodeText, numberedLines } from '../text.ts';
import { numberIn } from './cells.ts';
import { writeSpacedTable } from './spaced-table.ts';

const PREFIXES: Record<Fitted, string> = {
  raDeg: 'ra',
  decDeg: 'dec',
  rangeAu: 'geo_dist',
  magV: 'vmag',
  elongationDeg: 'elongation',
};

const MAX_COLUMNS = 2000;

export function formatMjd(mjd: number): string {
  return mjd.toFixed(10);
}

/** As C writes it, with two digits of exponent. */
export function formatExponent(value: number, decimals: number): string {
  return Number.isFinite(value)
    ? value.toExponential(decimals).replace(/e([+-])(\d)$/, 'e$10$2')
    : 'nan';
}

/** All the segments must have the same numbers of terms. */
export function writeCoefficients(segments: (Segment & { id: string })[]): string {
  const names = FITTED.flatMap((key) =>
    Array.from(segments[0].coefficients[key], (_, term) => `${PREFIXES[key]}_${term}`),
  );
  const rows = segments.map(({ id, startMjd, endMjd, coefficients }) => [
    id,
    formatMjd(startMjd),
    formatMjd(endMjd),
    ...FITTED.flatMap((key) =>
      Array.from(coefficients[key], (value) =>
        formatExponent(value, key === 'raDeg' || key === 'decDeg' ? 14 : 7),
      ),
    ),
  ]);
  return writeSpacedTable([['obj_id', 't_start', 't_end', ...names], ...rows]);
}

function segmentReader(header: string[]): (cells: string[]) => Segment {
  const columnOf = (name: string): number => {
    if (!header.includes(name)) throw new InputError(`The header lacks the column ${name}.`);
    return header.indexOf(name);
  };
  if (header.length > MAX_COLUMNS) throw new InputError(`The limit is ${MAX_COLUMNS} columns.`);
  const times = ['t_start', 't_end'].map(columnOf);
  const series = FITTED.map((key) => {
    const count = header.filter((name) => name.startsWith(`${PREFIXES[key]}_`)).length;
    return Array.from({ length: Math.max(1, count) }, (_, term) =>
      columnOf(`${PREFIXES[key]}_${term}`),
    );
  });
  return (cells) => {
    if (cells.length !== header.length)
      throw new InputError(`It has ${cells.length} cells, not ${header.length}.`);
    const read = (column: number): number =>
      cells[column] === 'nan' ? NaN : numberIn(header[column], cells[column]);
    const [startMjd, endMjd] = times.map(read);
    if (!(endMjd > startMjd)) throw new InputError('t_end must come after t_start.');
    const entries = FITTED.map((key, index) => [key, Float64Array.from(series[index], read)]);
    return {
      startMjd,
      endMjd,
      coefficients: Object.fromEntries(entries) as Segment['coefficients'],
    };
  };
}

/** Each object's segments, in order of time. */
export function readCoefficients(content: Uint8Array | string): Map<string, Segment[]> {
  const objects = new Map<string, Segment[]>();
  let read: ((cells: string[]) => Segment) | undefined;
  for (const [line, lineNumber] of numberedLines(decodeText(content))) {
    within(`Line ${lineNumber}`, () => {
      // Files that were joined repeat the header.
      if (/^obj_?id\s/i.test(line)) read = segmentReader(line.toLowerCase().split(/\s+/));
      else if (read && line && !line.startsWith('#')) {
        const cells = line.split(/\s+/);
        const segments = objects.get(cells[0]) ?? [];
        segments.push(read(cells));
        objects.set(cells[0], segments);
      }
    });
  }
  if (objects.size === 0) {
    throw new InputError(
      'No segment was found below a header that starts "obj_id t_start t_end ra_0".',
    );
  }
  for (const [id, segments] of objects) {
    segments.sort((a, b) => a.startMjd - b.startMjd);
    const overlap = segments.find(
      ({ startMjd }, index) => index > 0 && startMjd < segments[index - 1].endMjd - 1e-9,
    );
    if (overlap)
      throw new InputError(`Two segments of ${quote(id)} overlap at MJD ${overlap.startMjd}.`);
  }
  return objects;
}
