import { wrap360 } from '../physics/angles.ts';
import { InputError, quote } from '../physics/errors.ts';
import type { Horizon } from '../physics/sky/horizon.ts';
import { findCsvHeader, forEachCsvRow } from './csv.ts';
import { decodeText, parseDecimal } from './text.ts';

const MAX_POINTS = 36_000;

const isAzimuth = (name: string): boolean => name.startsWith('az');
const isElevation = (name: string): boolean => name.startsWith('el');

function readAngleDeg(
  name: string,
  text: string | undefined,
  limitDeg: number,
  lineNumber: number,
): number {
  const angleDeg = parseDecimal(text?.replace(/ *°$/, '') ?? '');
  if (Math.abs(angleDeg) <= limitDeg) return angleDeg;
  throw new InputError(
    `Line ${lineNumber}: the ${name} ${quote(text ?? '')} is not a number from -${limitDeg} to ${limitDeg}.`,
  );
}

/** CSV with the columns azimuthDeg and elevationDeg. Of two points at one azimuth, the higher holds. */
export function readHorizon(content: Uint8Array | string): Horizon {
  const text = decodeText(content);
  const header = findCsvHeader(text, (names) => names.some(isAzimuth) && names.some(isElevation));
  if (!header)
    throw new InputError('A horizon needs a header with the columns azimuthDeg and elevationDeg.');
  const [azimuthColumn, elevationColumn] = [isAzimuth, isElevation].map((fits) =>
    header.names.findIndex(fits),
  );

  const points = new Map<number, number>();
  forEachCsvRow(text, header, (cells, lineNumber) => {
    if (cells.slice(header.names.length).some(Boolean)) {
      throw new InputError(`Line ${lineNumber} has more values than the header has columns.`);
    }
    const azimuthDeg = wrap360(readAngleDeg('azimuth', cells.at(azimuthColumn), 360, lineNumber));
    const elevationDeg = readAngleDeg('elevation', cells.at(elevationColumn), 90, lineNumber);
    points.set(azimuthDeg, Math.max(elevationDeg, points.get(azimuthDeg) ?? -Infinity));
    if (points.size > MAX_POINTS)
      throw new InputError(`A horizon may have at most ${MAX_POINTS} points.`);
  });
  if (points.size === 0) throw new InputError('The horizon has no points.');
  const sorted = [...points].sort(([a], [b]) => a - b);
  return {
    azimuthsDeg: sorted.map(([azimuth]) => azimuth),
    elevationsDeg: sorted.map(([, elevation]) => elevation),
  };
}
