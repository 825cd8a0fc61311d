// ITU's DN50.TXT and N050.TXT, which come with Recommendation P.452: plain, or in their zip.
import { InputError, quote } from '../../physics/errors.ts';
import { extent } from '../../physics/statistics.ts';
import { CLIMATE_MAP, type Refractivity } from '../../physics/terrain/climate.ts';
import { decodeText, numberedLines, parseDecimal } from '../text.ts';
import { isZip, unzipMatching } from './archive.ts';

export type ClimateQuantity = keyof Refractivity;

/** The ranges are wide, but apart, so that one map is not taken for the other. */
const MAPS = {
  deltaN: { fileName: 'DN50.TXT', min: 5, max: 150 },
  n0: { fileName: 'N050.TXT', min: 200, max: 500 },
};

function readGrid(text: string): Float64Array {
  const { rows, columns } = CLIMATE_MAP;
  const values = new Float64Array(rows * columns);
  let row = 0;
  for (const [line, lineNumber] of numberedLines(text)) {
    if (line === '' || line.startsWith('#')) continue;
    if (row === rows)
      throw new InputError(`Line ${lineNumber}: ITU's maps have only ${rows} rows.`);
    const cells = line.split(/[\s;]+/, columns + 1);
    if (cells.length !== columns) {
      throw new InputError(`Line ${lineNumber} does not have the ${columns} values of ITU's maps.`);
    }
    for (const [column, cell] of cells.entries()) {
      const value = parseDecimal(cell);
      if (!Number.isFinite(value)) {
        throw new InputError(`Line ${lineNumber}: ${quote(cell)} is not a number.`);
      }
      values[row * columns + column] = value;
    }
    row++;
  }
  if (row < rows) throw new InputError(`ITU's maps have ${rows} rows; this file has ${row}.`);
  return values;
}

export function readClimateMap(bytes: Uint8Array, quantity: ClimateQuantity): Float64Array {
  const { fileName, min, max } = MAPS[quantity];
  const content = isZip(bytes)
    ? unzipMatching(bytes, new RegExp(`${fileName}$`, 'i')).at(0)?.[1]
    : bytes;
  if (!content) throw new InputError(`The zip does not hold ${fileName}.`);
  const values = readGrid(decodeText(content));
  const [least, greatest] = extent(values);
  if (least < min || greatest > max) {
    throw new InputError(`This is not ${fileName}: its values run from ${least} to ${greatest}.`);
  }
  return values;
}
