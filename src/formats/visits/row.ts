import { DEG_PER_RAD, wrap360 } from '../../physics/angles.ts';
import { InputError, quote, requireRange } from '../../physics/errors.ts';
import { MAX_VISIT_S, type Visit } from '../../physics/survey/visits.ts';
import { JD_MINUS_MJD, mjdOfUnixS } from '../../physics/time/scales.ts';
import { parseAngleDeg } from '../angle-text.ts';
import { parseDecimal } from '../text.ts';
import { parseCalendarTime } from '../time-text.ts';
import type { VisitCell, VisitColumns } from './columns.ts';

/** From the first satellite to the year 2132. */
const MJD_RANGE = [36_000, 100_000];

/** A spreadsheet's day numbers of the years up to 2040 look like MJDs from before 2000. */
const FIRST_UNMISTAKABLE_MJD = 51_544;

const NO_VALUE = /^(|nan|null|none|n\/?a|--?)$/i;

/** An angle in radians, stored in single precision, may come out this far past its end. */
const ROUNDING_DEG = 1e-5;

function isEmpty(cell: VisitCell | undefined): cell is null | undefined {
  return typeof cell === 'string' ? NO_VALUE.test(cell) : typeof cell !== 'number';
}

function numberOf(cell: string | number): number {
  return typeof cell === 'number' ? cell : parseDecimal(cell);
}

function startMjdOf(cell: string | number, isMjd: boolean): number {
  const days = numberOf(cell);
  let mjd = days > JD_MINUS_MJD ? days - JD_MINUS_MJD : days;
  if (Number.isNaN(days)) {
    if (!/\d:\d/.test(String(cell))) {
      throw new InputError(`The start ${quote(String(cell))} is not an MJD, nor a date and time.`);
    }
    mjd = mjdOfUnixS(parseCalendarTime(String(cell)));
  }
  if (mjd < MJD_RANGE[0] || mjd > MJD_RANGE[1]) {
    throw new InputError(`The start ${cell} is not an MJD from ${MJD_RANGE.join(' to ')}.`);
  }
  if (!isMjd && days < FIRST_UNMISTAKABLE_MJD) {
    throw new InputError(
      `The start ${cell} may be a spreadsheet's day number. Write it as a date, such as ` +
        '2026-05-31 09:00:00, or name the column mjd if it is an MJD.',
    );
  }
  return mjd;
}

/** Such as "1,200" in a row whose other numbers have a decimal point. */
function hasThousandsMark(cell: VisitCell, others: VisitCell[]): boolean {
  const mark = typeof cell === 'string' && /^[1-9]\d{0,2}([.,])\d{3}$/.exec(cell)?.[1];
  if (!mark) return false;
  return others.some((other) => String(other).includes(mark === ',' ? '.' : ','));
}

function coordinateDeg(cell: string | number, role: 'ra' | 'dec', degPerUnit: number): number {
  const number = numberOf(cell);
  if (Number.isNaN(number)) return parseAngleDeg(String(cell), role);
  const angleDeg = number * degPerUnit;
  const [name, limitDeg] = role === 'ra' ? ['right ascension', 360] : ['declination', 90];
  if (Math.abs(angleDeg) > limitDeg + ROUNDING_DEG) {
    throw new InputError(`The field is outside the sky: its ${name} is ${angleDeg}°.`);
  }
  return role === 'ra' ? wrap360(angleDeg) : Math.max(-90, Math.min(90, angleDeg));
}

/** Null for a row without a time or a position, such as a calibration frame. */
export function visitOfRow(
  cells: VisitCell[],
  { index, isRadians, isMjd }: VisitColumns,
  names: string[],
): Visit | null {
  const [start, ra, dec] = [cells[index.startMjd], cells[index.raDeg], cells[index.decDeg]];
  if (isEmpty(start) || isEmpty(ra) || isEmpty(dec)) return null;

  function optional(column: number): number {
    const cell = column < 0 ? null : cells[column];
    if (isEmpty(cell)) return NaN;
    const value = numberOf(cell);
    if (Number.isFinite(value)) return value;
    throw new InputError(`${names[column]} must be a number; got ${quote(String(cell))}.`);
  }
  function durationS(column: number): number {
    const value = optional(column);
    if (Number.isNaN(value)) return value;
    if (hasThousandsMark(cells[column], [start, ra, dec])) {
      const given = quote(String(cells[column]));
      throw new InputError(`${names[column]} ${given} is ambiguous: write no thousands separator.`);
    }
    requireRange(names[column], value, 0, MAX_VISIT_S);
    return value;
  }

  const degPerUnit = isRadians ? DEG_PER_RAD : 1;
  return {
    // Names in place of numbers are no fault: such visits are numbered by their rows.
    id: index.id < 0 ? NaN : numberOf(cells[index.id] ?? NaN),
    startMjd: startMjdOf(start, isMjd),
    raDeg: coordinateDeg(ra, 'ra', degPerUnit),
    decDeg: coordinateDeg(dec, 'dec', degPerUnit),
    rotSkyPosDeg: optional(index.rotSkyPosDeg) * degPerUnit,
    band: index.band < 0 ? '' : String(cells[index.band] ?? ''),
    exposureS: durationS(index.exposureS),
    visitS: durationS(index.visitS),
    seeingArcsec: optional(index.seeingArcsec),
    depthMag: optional(index.depthMag),
    night: optional(index.night),
  };
}
