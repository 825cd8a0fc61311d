import type { Curve } from '../../physics/asteroids/colors.ts';
import { InputError, requirePositive, within } from '../../physics/errors.ts';
import { decodeText, numberedLines } from '../text.ts';
import { type Delimiter, parseNumber, splitCells } from './cells.ts';

/** The comma comes last, since it may be a decimal one. */
const DELIMITERS: Delimiter[] = [';', '|', ' ', ','];

function pointIn(line: string): number[] | undefined {
  const readings = DELIMITERS.map((delimiter) =>
    splitCells(line, delimiter).slice(0, 2).map(parseNumber),
  );
  return readings.find((numbers) => numbers.length === 2 && numbers.every(Number.isFinite));
}

/** A spectrum or a bandpass: the wavelength in nm, then the flux per wavelength or the throughput. */
export function readCurve(content: Uint8Array | string): Curve {
  const curve: Curve = { wavelengthsNm: [], values: [] };
  for (const [line, lineNumber] of numberedLines(decodeText(content))) {
    if (/^([#!$]|[,;\s]*$)/.test(line)) continue;
    const point = pointIn(line);
    const lastNm = curve.wavelengthsNm.at(-1);
    if (!point && lastNm === undefined && !/^[\d.]/.test(line)) continue;
    within(`Line ${lineNumber}`, () => {
      if (!point) throw new InputError('It must hold two numbers.');
      requirePositive('The wavelength', point[0]);
      if (point[0] <= (lastNm ?? 0)) throw new InputError('The wavelengths must rise.');
      curve.wavelengthsNm.push(point[0]);
      curve.values.push(point[1]);
    });
  }
  if (curve.values.length < 2) {
    throw new InputError('It needs at least two lines of a wavelength in nm and a value.');
  }
  return curve;
}
