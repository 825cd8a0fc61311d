// KOSIA's .simdata files: NumPy records back to back. Only the first three hold plain numbers;
// later ones are pickled, and are never looked at.
import { InputError } from '../../physics/errors.ts';

/** KOSIA's own curve: the percentage of time at or above each level. */
export interface KosiaCurve {
  levelsDb: number[];
  percents: number[];
}

interface NumberRecord {
  data: DataView;
  itemBytes: number;
  end: number;
}

const MAGIC = [0x93, ...new TextEncoder().encode('NUMPY')];
const HEADER_LENGTH_AT = MAGIC.length + 2;
const MAX_CURVE_POINTS = 100_000;

function damaged(cause: string): InputError {
  return new InputError(`It is not a whole KOSIA .simdata file: ${cause}.`);
}

function recordAt(bytes: Uint8Array, start: number): NumberRecord {
  const isRecord = MAGIC.every((byte, offset) => bytes[start + offset] === byte);
  if (!isRecord || start + HEADER_LENGTH_AT + 4 > bytes.length) {
    throw damaged(`there is no NumPy record at byte ${start}`);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isShort = bytes[start + MAGIC.length] === 1;
  const headerStart = start + HEADER_LENGTH_AT + (isShort ? 2 : 4);
  const headerBytes = isShort
    ? view.getUint16(start + HEADER_LENGTH_AT, true)
    : view.getUint32(start + HEADER_LENGTH_AT, true);
  const dataStart = headerStart + headerBytes;
  const header = new TextDecoder().decode(bytes.subarray(headerStart, dataStart).subarray(0, 1000));
  const itemBytes = Number(/'descr': *'<f([48])'/.exec(header)?.[1]);
  const end = dataStart + itemBytes * Number(/'shape': *\((\d+),\)/.exec(header)?.[1]);
  if (Number.isNaN(end)) throw damaged(`the record at byte ${start} is not a list of numbers`);
  if (end > bytes.length) throw damaged('it is cut short');
  const data = new DataView(bytes.buffer, bytes.byteOffset + dataStart, end - dataStart);
  return { data, itemBytes, end };
}

function numbersOf({ data, itemBytes }: NumberRecord): number[] {
  const length = data.byteLength / itemBytes;
  if (length > MAX_CURVE_POINTS) throw damaged(`its curve has over ${MAX_CURVE_POINTS} points`);
  return Array.from({ length }, (_, index) =>
    itemBytes === 8 ? data.getFloat64(8 * index, true) : data.getFloat32(4 * index, true),
  );
}

export function readSimdata(bytes: Uint8Array): KosiaCurve {
  const percentRecord = recordAt(bytes, recordAt(bytes, 0).end);
  const percents = numbersOf(percentRecord);
  const levelsDb = numbersOf(recordAt(bytes, percentRecord.end));
  if (percents.length === 0 || percents.length !== levelsDb.length) {
    throw damaged(`it has ${percents.length} percentages for ${levelsDb.length} levels`);
  }
  return { levelsDb, percents };
}
