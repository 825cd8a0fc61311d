import { InputError, quote } from '../../physics/errors.ts';
import { norm, type Vec3 } from '../../physics/vector.ts';
import { decodeText, numberedLines, parseDecimal } from '../text.ts';
import { GROUND_RADII_M } from './sniff.ts';

export interface AntennaTable {
  /** The first three fields of each row. */
  positionsM: Vec3[];
  /** The fifth field, or empty. */
  names: string[];
  /** The fourth field, if all rows have the same. */
  diameterM?: number;
}

type AntennaFrame = 'itrf' | 'enu';

export const MAX_TABLE_ROWS = 100_000;
const DIAMETER_FIELD = 3;
const NAME_FIELD = 4;
const GROUPED = /^[+-]?\d{1,3}(,\d{3})+\.\d+$/;

/** The distances from the origin that an antenna on the ground can have. */
const RADII_M: Record<AntennaFrame, readonly [least: number, most: number]> = {
  itrf: GROUND_RADII_M,
  enu: [0, 3_000_000],
};

const FRAME_HINTS: Record<AntennaFrame, string> = {
  itrf: "is not on the Earth's surface. ITRF positions are x, y, z in metres from its centre.",
  enu: 'is thousands of kilometres from the site. Are these ITRF positions, not east, north, up?',
};

function isNumber(field: string): boolean {
  return Number.isFinite(parseDecimal(field));
}

/** A comma is a decimal mark only where something else parts the first three numbers. */
function fieldsOf(line: string): string[] {
  const plain = line.replaceAll('"', '');
  if (/[;|]/.test(plain)) return plain.split(/\s*[;|]\s*/);
  const spaced = plain.split(/\s+/);
  // Split at its comma, a number with a thousands separator would be misread, not refused.
  const isOneNumber = (field: string): boolean => isNumber(field) || GROUPED.test(field);
  if (spaced.length >= 3 && spaced.slice(0, 3).every(isOneNumber)) return spaced;
  return plain.split(/\s*,\s*|\s+/);
}

/** One antenna a line. Titles and a header may stand above the first. */
export function readAntennaTable(content: Uint8Array | string): AntennaTable {
  const table: AntennaTable = { positionsM: [], names: [] };
  const diametersM = new Set<number>();
  for (const [line, lineNumber] of numberedLines(decodeText(content))) {
    const fields = fieldsOf(line);
    if (!fields.some(Boolean) || fields[0].startsWith('#')) continue;
    const numberCount = fields.slice(0, 3).filter(isNumber).length;
    if (table.names.length === 0 && numberCount < 2 && !isNumber(fields[0])) continue;
    if (numberCount < 3) {
      throw new InputError(
        `Line ${lineNumber} must start with three numbers in metres; got ${quote(line)}.`,
      );
    }
    if (table.names.length === MAX_TABLE_ROWS) {
      throw new InputError(`The table has more than ${MAX_TABLE_ROWS} rows.`);
    }
    const [x, y, z] = fields.map(parseDecimal);
    table.positionsM.push([x, y, z]);
    table.names.push(fields.at(NAME_FIELD) ?? '');
    diametersM.add(parseDecimal(fields.at(DIAMETER_FIELD) ?? ''));
  }
  if (table.names.length < 2) {
    throw new InputError(
      'At least two antennas are needed, each a line that starts with three numbers in metres.',
    );
  }
  const [diameterM] = diametersM;
  return diametersM.size === 1 && diameterM > 0 ? { ...table, diameterM } : table;
}

/** Refuses a table that must be in the other frame, or in another unit. */
export function checkAntennaFrame({ positionsM }: AntennaTable, frame: AntennaFrame): void {
  const [leastM, mostM] = RADII_M[frame];
  const stray = positionsM.findIndex((at) => norm(at) < leastM || norm(at) > mostM);
  if (stray >= 0) {
    throw new InputError(`Antenna ${stray + 1} ${FRAME_HINTS[frame]}`);
  }
}
