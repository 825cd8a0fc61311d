// An antenna pattern as CSV: a row for each point, with the columns offAxisDeg and gainDbi, and
// aroundDeg if there are several cuts.
import { wrap360 } from '../physics/angles.ts';
import type { GainGrid } from '../physics/antennas/tabulated.ts';
import { InputError, quote } from '../physics/errors.ts';
import { findCsvHeader, forEachCsvRow, writeCsv } from './csv.ts';
import { decodeText, parseDecimal } from './text.ts';

export const MAX_TABLE_ANGLES = 2000;
export const MAX_TABLE_CUTS = 360;
/** A table is kept in the scenario, and so in its link. */
export const MAX_TABLE_POINTS = 20_000;
export const MAX_TABLE_BYTES = 4_000_000;
export const TABLE_GAIN_RANGE_DBI = { min: -300, max: 120 };

const isOffAxis = (name: string): boolean =>
  /^(off|theta|angle)/.test(name) && !name.includes('around');
const isAround = (name: string): boolean => name.includes('around');
const isGain = (name: string): boolean => name.startsWith('gain');

function readNumber(
  name: string,
  text: string,
  { min, max }: { min: number; max: number },
  lineNumber: number,
): number {
  const value = parseDecimal(text.replace(/ *(°|dBi)$/i, ''));
  if (value >= min && value <= max) return value + 0;
  throw new InputError(
    `Line ${lineNumber}: the ${name} ${quote(text)} is not a number from ${min} to ${max}.`,
  );
}

type Point = [offAxisDeg: number, gainDbi: number];

function readCuts(text: string): Map<number, Point[]> {
  const header = findCsvHeader(text, (names) => names.some(isOffAxis) && names.some(isGain));
  if (!header)
    throw new InputError('A pattern needs a header with the columns offAxisDeg and gainDbi.');
  const [offAxisColumn, aroundColumn, gainColumn] = [isOffAxis, isAround, isGain].map((fits) => {
    const matches = header.names.filter(fits);
    if (matches.length > 1)
      throw new InputError(`Keep only one of the columns ${quote(matches.join(', '))}.`);
    return header.names.findIndex(fits);
  });

  const cuts = new Map<number, Point[]>();
  let count = 0;
  forEachCsvRow(text, header, (cells, lineNumber) => {
    if (cells.slice(header.names.length).some(Boolean)) {
      throw new InputError(`Line ${lineNumber} has more values than the header has columns.`);
    }
    if (++count > MAX_TABLE_POINTS)
      throw new InputError(`A pattern may have at most ${MAX_TABLE_POINTS} points.`);
    const aroundText = aroundColumn < 0 ? '0' : (cells.at(aroundColumn) ?? '');
    const aroundDeg = readNumber(
      'angle around the axis',
      aroundText,
      { min: -360, max: 360 },
      lineNumber,
    );
    const cut = cuts.get(aroundDeg) ?? [];
    cuts.set(aroundDeg, cut);
    cut.push([
      readNumber('off-axis angle', cells.at(offAxisColumn) ?? '', { min: 0, max: 180 }, lineNumber),
      readNumber('gain', cells.at(gainColumn) ?? '', TABLE_GAIN_RANGE_DBI, lineNumber),
    ]);
  });
  return cuts;
}

/** Rows may come in any order, but for the two of a step. A table of one cut has it at 0°. */
export function readPatternTable(content: Uint8Array | string): GainGrid {
  if (content.length > MAX_TABLE_BYTES)
    throw new InputError(`A pattern file may have at most ${MAX_TABLE_BYTES / 1e6} MB.`);
  const byAngle = new Map<number, Point[]>();
  for (const [aroundDeg, points] of readCuts(decodeText(content))) {
    const cut = points.toSorted(([a], [b]) => a - b);
    // A full turn often ends with its first cut again.
    const same = byAngle.get(wrap360(aroundDeg) + 0);
    if (same && String(same) !== String(cut))
      throw new InputError(`The cut at ${aroundDeg}° differs from the one a full turn away.`);
    byAngle.set(wrap360(aroundDeg) + 0, cut);
  }
  const cuts = [...byAngle].sort(([a], [b]) => a - b);
  if (cuts.length === 0) throw new InputError('The pattern has no points.');

  const anglesOf = (cut: Point[]): number[] => cut.map(([angleDeg]) => angleDeg);
  const offAxisDeg = anglesOf(cuts[0][1]);
  if (offAxisDeg.length > MAX_TABLE_ANGLES || cuts.length > MAX_TABLE_CUTS) {
    throw new InputError(
      `A pattern may have at most ${MAX_TABLE_CUTS} cuts of ${MAX_TABLE_ANGLES} angles.`,
    );
  }
  const thrice = offAxisDeg.find((angleDeg, index) => angleDeg === offAxisDeg[index + 2]);
  if (thrice !== undefined) {
    throw new InputError(
      `The angle ${thrice}° comes three times in one cut. Several cuts need a column aroundDeg.`,
    );
  }
  const odd = cuts.find(([, cut]) => String(anglesOf(cut)) !== String(offAxisDeg));
  if (odd)
    throw new InputError(
      `The cut at ${odd[0]}° must have the same off-axis angles as the one at ${cuts[0][0]}°.`,
    );
  return {
    offAxisDeg,
    aroundDeg: cuts.map(([aroundDeg]) => aroundDeg),
    gainDbi: cuts.map(([, cut]) => cut.map(([, gainDbi]) => gainDbi)),
  };
}

export function writePatternTable({ offAxisDeg, aroundDeg, gainDbi }: GainGrid): string {
  const rows = aroundDeg.flatMap((cutDeg, cut) =>
    offAxisDeg.map((angleDeg, index) => [cutDeg, angleDeg, gainDbi[cut][index]]),
  );
  const table = [['aroundDeg', 'offAxisDeg', 'gainDbi'], ...rows];
  return writeCsv(aroundDeg.length > 1 ? table : table.map((row) => row.slice(1)));
}
