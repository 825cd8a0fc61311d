// KOSIA's ORBEL files: a row of seven numbers for each satellite, with no header.
import { InputError, quote } from '../../physics/errors.ts';
import { type ElementSet, meanMotionRevPerDay } from '../../physics/orbits/elements.ts';
import { DAY_S } from '../../physics/constants.ts';
import { numberedLines, parseDecimal } from '../text.ts';
import type { Collector } from './collector.ts';

const COLUMN_COUNT = 7;

/** No orbit of the Earth has a shorter semi-major axis, and none in kilometres is this long. */
const MIN_AXIS_M = 6_000_000;

/** The column counts days after 1949-12-31, and KOSIA adds one to it. */
const EPOCH_ZERO_UNIX_S = Date.UTC(1950, 0, 1) / 1000;
const MAX_EPOCH_DAYS = 66_000;

const MAX_TITLE_LINES = 20;

function numbersOf(line: string): number[] {
  const delimiter = [';', '\t', '|'].find((mark) => line.includes(mark)) ?? ',';
  const cells = line.replaceAll('"', '').split(delimiter, 4 * COLUMN_COUNT);
  while (cells.at(-1)?.trim() === '') cells.pop();
  return cells.map(parseDecimal);
}

function isOrbit(numbers: number[]): boolean {
  return (
    numbers.length === COLUMN_COUNT && numbers.every(Number.isFinite) && numbers[0] > MIN_AXIS_M
  );
}

export function isOrbel(text: string): boolean {
  for (const [line, lineNumber] of numberedLines(text)) {
    if (lineNumber > MAX_TITLE_LINES) break;
    if (isOrbit(numbersOf(line))) return true;
  }
  return false;
}

function setOf(numbers: number[], id: number): ElementSet {
  const [axisM, eccentricity, inclinationDeg, raanDeg, argPerigeeDeg, meanAnomalyDeg, days] =
    numbers;
  if (days < 0 || days > MAX_EPOCH_DAYS) {
    throw new InputError(`The epoch must be 0 to ${MAX_EPOCH_DAYS} days after 1950; got ${days}.`);
  }
  return {
    id,
    name: null,
    designator: null,
    epochUnixS: EPOCH_ZERO_UNIX_S + days * DAY_S,
    meanMotionRevPerDay: meanMotionRevPerDay(axisM / 1000),
    eccentricity,
    inclinationDeg,
    raanDeg,
    argPerigeeDeg,
    meanAnomalyDeg,
    bstarPerEarthRadius: 0,
  };
}

/** Satellites are numbered from 1 in the order of the file. Rows with no number are titles. */
export function readOrbel(text: string, collector: Collector): void {
  for (const [line, lineNumber] of numberedLines(text)) {
    const numbers = numbersOf(line);
    if (!numbers.some(Number.isFinite)) continue;
    collector.add(`line ${lineNumber}`, () => {
      if (isOrbit(numbers)) return setOf(numbers, collector.sets.length + 1);
      throw new InputError(
        `${quote(line)} is not seven numbers that start with a semi-major axis in metres.`,
      );
    });
  }
}
