import { DAY_S } from '../../physics/constants.ts';
import { InputError, quote } from '../../physics/errors.ts';
import type { ElementSet } from '../../physics/orbits/elements.ts';
import { numberedLines, parseDecimal } from '../text.ts';
import { checkEphemerisType, type Collector } from './collector.ts';
import { checksum, fullYear, readCatalogueNumber } from './tle-codes.ts';

type FirstLine = [id: string, designator: string, epoch: string, bstar: string, type: string];
type SecondLine = [
  id: string,
  inclination: string,
  node: string,
  eccentricity: string,
  perigee: string,
  anomaly: string,
  meanMotion: string,
];

/** Anything shorter is a name, even one such as "1 KUNS-PF". */
const MIN_DATA_LINE_LENGTH = 31;

/** False where a web page or a PDF has collapsed the runs of spaces. */
function isInColumns(line: string): boolean {
  const points = line.startsWith('1') ? [24] : [12, 55];
  return line.length >= 68 && points.every((column) => line[column - 1] === '.');
}

function hasBadChecksum(line: string): boolean {
  return isInColumns(line) && /\d/.test(line.charAt(68)) && Number(line[68]) !== checksum(line);
}

function splitFirstLine(line: string): FirstLine {
  if (isInColumns(line)) {
    return [line.slice(2, 7), line.slice(9, 17), line.slice(18, 32), line.slice(53, 61), line[62]];
  }
  const words = line.split(/\s+/);
  const epoch = words.findIndex((word) => /^\d{5}\.\d+$/.test(word));
  if (epoch < 0 || words.length < epoch + 4) {
    throw new InputError('The first line is cut short or has no epoch.');
  }
  const designator = epoch === 3 ? words[2] : '';
  const id = words[1].replace(/[A-Za-z]$/, '');
  // A blank type leaves the set number in its place, as the last word.
  const type = words.length > epoch + 5 ? words[epoch + 4] : '';
  return [id, designator, words[epoch], words[epoch + 3], type];
}

function splitSecondLine(line: string): SecondLine {
  if (isInColumns(line)) {
    const columns = (first: number, last: number): string => line.slice(first - 1, last);
    return [
      columns(3, 7),
      columns(9, 16),
      columns(18, 25),
      columns(27, 33).replaceAll(' ', '0'),
      columns(35, 42),
      columns(44, 51),
      columns(53, 63),
    ];
  }
  const words = line.split(/\s+/);
  // The revolution number follows the eighth decimal without a space.
  const meanMotion = /^[^.]*\..{8}/.exec(words.at(7) ?? '')?.[0];
  if (!meanMotion) throw new InputError('The second line is cut short.');
  return [words[1], words[2], words[3], words[4].padStart(7, '0'), words[5], words[6], meanMotion];
}

function readNumber(name: string, text: string): number {
  const value = parseDecimal(text);
  if (!Number.isFinite(value)) throw new InputError(`The ${name} ${quote(text)} is not a number.`);
  return value;
}

/** `-11606-4` is −0.11606e−4. Some writers put a zero in the sign's column. */
function readBstar(text: string): number {
  const match = /^([+-]?) *0?(\d{5})([+ -]\d)$/.exec(text.trim());
  if (!match) throw new InputError(`The drag term ${quote(text)} is not a number.`);
  return Number(`${match[1]}0.${match[2]}e${match[3].trim()}`);
}

function readEpochUnixS(text: string): number {
  const year = fullYear(readNumber('epoch year', text.slice(0, 2)));
  const dayOfYear = readNumber('epoch day', text.slice(2));
  if (!Number.isInteger(year) || dayOfYear < 0 || dayOfYear >= 367) {
    throw new InputError(`The epoch ${quote(text)} is not a day of a year.`);
  }
  return Date.UTC(year, 0, 1) / 1000 + (dayOfYear - 1) * DAY_S;
}

function readDesignator(text: string): string | null {
  const match = /^(\d\d)([ \d]{3})([A-Za-z]*)$/.exec(text.trim());
  if (!match) return null;
  const launch = match[2].replaceAll(' ', '0');
  return `${fullYear(Number(match[1]))}-${launch}${match[3].toUpperCase()}`;
}

function readPair(name: string | null, first: string, second: string): ElementSet {
  const [firstId, designator, epoch, bstar, type] = splitFirstLine(first);
  const [secondId, inclination, node, eccentricity, perigee, anomaly, meanMotion] =
    splitSecondLine(second);
  const id = readCatalogueNumber(firstId);
  if (readCatalogueNumber(secondId) !== id) {
    throw new InputError(`The lines are of two satellites, ${firstId} and ${secondId}.`);
  }
  checkEphemerisType(type);
  return {
    id,
    name,
    designator: readDesignator(designator),
    epochUnixS: readEpochUnixS(epoch),
    meanMotionRevPerDay: readNumber('mean motion', meanMotion),
    eccentricity: readNumber('eccentricity', `0.${eccentricity}`),
    inclinationDeg: readNumber('inclination', inclination),
    raanDeg: readNumber('node', node),
    argPerigeeDeg: readNumber('argument of perigee', perigee),
    meanAnomalyDeg: readNumber('mean anomaly', anomaly),
    bstarPerEarthRadius: readBstar(bstar),
  };
}

/** Two- and three-line element sets, mixed freely. A wrong checksum is counted, not refused. */
export function readTle(text: string, collector: Collector): void {
  let name: string | null = null;
  let waiting: { line: string; place: string; name: string | null } | null = null;
  const lacksSecond = 'The first line of a set has no second line after it.';

  for (const [line, lineNumber] of numberedLines(text)) {
    if (line === '' || line.startsWith('#')) continue;
    const kind = line.length >= MIN_DATA_LINE_LENGTH && /^[12]\s/.test(line) ? line[0] : 'name';
    if (kind === '2' && waiting) {
      const first = waiting;
      const isUsable = collector.add(first.place, () => readPair(first.name, first.line, line));
      if (isUsable && [first.line, line].some(hasBadChecksum)) collector.badChecksumCount++;
    } else if (kind === '2') {
      collector.skip(`line ${lineNumber}`, 'The second line of a set has no first line before it.');
    } else if (waiting) {
      collector.skip(waiting.place, lacksSecond);
    }
    waiting = kind === '1' ? { line, place: `line ${lineNumber}`, name } : null;
    name = kind === 'name' ? line.replace(/^0 +/, '') : null;
  }
  if (waiting) collector.skip(waiting.place, lacksSecond);
}
