import { InputError, quote, within } from '../physics/errors.ts';
import { formatUtc } from '../physics/time/scales.ts';
import { findCsvHeader, forEachCsvRow } from './csv.ts';
import { decodeText, parseDecimal } from './text.ts';
import { parseTime } from './time-text.ts';

export interface PointingRow {
  timeUtc: string;
  azimuthDeg: number;
  elevationDeg: number;
}

const COLUMNS = [/^(time|utc|date)/, /^az/, /^(el|alt)/];

function readDegrees(name: string, text: string): number {
  const angleDeg = parseDecimal(text);
  if (Number.isFinite(angleDeg)) return angleDeg;
  throw new InputError(`The ${name} ${quote(text)} is not a number of degrees.`);
}

/** CSV with columns for the time, the azimuth and the elevation. */
export function readPointingTable(content: Uint8Array | string, maxRows: number): PointingRow[] {
  const text = decodeText(content);
  const header = findCsvHeader(text, (names) =>
    COLUMNS.every((pattern) => names.some((name) => pattern.test(name))),
  );
  if (!header)
    throw new InputError(
      'A pointing table needs a header with the columns time, azimuth and elevation.',
    );
  const columns = COLUMNS.map((pattern) => header.names.findIndex((name) => pattern.test(name)));
  const rows: PointingRow[] = [];
  forEachCsvRow(text, header, (cells, lineNumber) => {
    if (rows.length === maxRows)
      throw new InputError(`A pointing table may have at most ${maxRows} rows.`);
    const [time, azimuth, elevation] = columns.map((column) => cells.at(column) ?? '');
    within(`Line ${lineNumber}`, () => {
      if (cells.slice(header.names.length).some(Boolean))
        throw new InputError('It has more values than the header.');
      const timeUtc = formatUtc(parseTime(time));
      rows.push({
        timeUtc,
        azimuthDeg: readDegrees('azimuth', azimuth),
        elevationDeg: readDegrees('elevation', elevation),
      });
    });
  });
  return rows;
}
