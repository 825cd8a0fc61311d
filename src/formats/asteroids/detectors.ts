import type { Corner, Detector } from '../../physics/asteroids/footprint.ts';
import { InputError, quote, requireRange, within } from '../../physics/errors.ts';
import { findCsvHeader, forEachCsvRow } from '../csv.ts';
import { decodeText } from '../text.ts';
import { numberIn } from './cells.ts';

const NAMES = ['detector', 'x', 'y'];
const MAX_CORNERS = 20_000;

/** Wider than any camera, so that most files in degrees or millimetres are caught. */
const MAX_OFFSET_RAD = 0.5;

/** Sorcha's CSV of detector corners: one row for each, in radians from the axis. */
export function readDetectors(content: Uint8Array | string): Detector[] {
  const text = decodeText(content);
  const header = findCsvHeader(text, (names) => NAMES.every((name) => names.includes(name)));
  if (!header) throw new InputError('It needs the columns detector, x and y.');
  const detectors = new Map<string, Corner[]>();
  let cornerCount = 0;
  forEachCsvRow(text, header, (cells, lineNumber) => {
    if (++cornerCount > MAX_CORNERS)
      throw new InputError(`The limit is ${MAX_CORNERS.toLocaleString('en')} corners.`);
    const [name = '', x, y] = NAMES.map((column) => cells.at(header.names.indexOf(column)));
    within(`Line ${lineNumber}`, () => {
      const corner: Corner = [numberIn('x', x), numberIn('y', y)];
      for (const offset of corner)
        requireRange('x and y, in radians,', offset, -MAX_OFFSET_RAD, MAX_OFFSET_RAD);
      detectors.set(name, [...(detectors.get(name) ?? []), corner]);
    });
  });
  if (detectors.size === 0) throw new InputError('It has no corners.');
  for (const [name, corners] of detectors) {
    if (new Set(corners.map(String)).size < 3) {
      throw new InputError(`The detector ${quote(name)} needs at least three different corners.`);
    }
  }
  return [...detectors.values()];
}
