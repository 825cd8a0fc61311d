import { wrap360 } from '../../physics/angles.ts';
import { DAY_S } from '../../physics/constants.ts';
import { InputError } from '../../physics/errors.ts';
import type { ElementSet } from '../../physics/orbits/elements.ts';
import { checksum, FIRST_TLE_YEAR, MAX_TLE_ID, writeCatalogueNumber } from './tle-codes.ts';

const MAX_NAME_LENGTH = 24;

function refuse(set: ElementSet, what: string): never {
  throw new InputError(`Satellite ${set.id}: a TLE cannot hold ${what}. Export as OMM instead.`);
}

function epochField(set: ElementSet): string {
  const year = new Date(set.epochUnixS * 1000).getUTCFullYear();
  if (year < FIRST_TLE_YEAR || year >= FIRST_TLE_YEAR + 100) refuse(set, `an epoch in ${year}`);
  const dayOfYear = 1 + (set.epochUnixS - Date.UTC(year, 0, 1) / 1000) / DAY_S;
  return String(year).slice(2) + dayOfYear.toFixed(8).padStart(12, '0');
}

function bstarField(set: ElementSet): string {
  const [digits, power] = Math.abs(set.bstarPerEarthRadius).toExponential(4).split('e');
  const exponent = Number(power) + 1;
  if (exponent > 9) refuse(set, 'so large a drag term');
  if (set.bstarPerEarthRadius === 0 || exponent < -9) return ' 00000+0';
  const sign = set.bstarPerEarthRadius < 0 ? '-' : ' ';
  return `${sign}${digits.replace('.', '')}${exponent < 0 ? '' : '+'}${exponent}`;
}

function angleField(angleDeg: number): string {
  const roundedDeg = wrap360(Number(wrap360(angleDeg).toFixed(4)));
  return roundedDeg.toFixed(4).padStart(8);
}

/** A name that would be read back as a comment, a data line or another format starts with "0 ". */
function nameLine(name: string): string {
  const line = name.replace(/\s+/g, ' ');
  const isPlain = /^[A-Za-z]/.test(line) && line.length <= MAX_NAME_LENGTH;
  return isPlain ? line : `0 ${line}`;
}

function linesOf(set: ElementSet): string[] {
  if (set.id > MAX_TLE_ID) refuse(set, `a catalogue number above ${MAX_TLE_ID}`);
  const meanMotion = set.meanMotionRevPerDay.toFixed(8).padStart(11);
  if (meanMotion.length > 11) refuse(set, 'so high a mean motion');
  const id = writeCatalogueNumber(set.id);
  const launch = /^\d\d(\d\d)-(\d{3}[A-Z]{0,3})$/.exec(set.designator ?? '');
  const designator = (launch ? launch[1] + launch[2] : '').padEnd(8);
  const eccentricity = Math.min(set.eccentricity, 0.9999999).toFixed(7).slice(2);

  const first = `1 ${id}U ${designator} ${epochField(set)}  .00000000  00000+0 ${bstarField(set)} 0  999`;
  const second = [
    `2 ${id}`,
    angleField(set.inclinationDeg),
    angleField(set.raanDeg),
    eccentricity,
    angleField(set.argPerigeeDeg),
    angleField(set.meanAnomalyDeg),
    `${meanMotion}    0`,
  ].join(' ');
  const data = [first, second].map((line) => `${line}${checksum(line)}`);
  return set.name ? [nameLine(set.name), ...data] : data;
}

/** The columns round an orbit by several metres. OMM keeps every digit. */
export function writeTle(sets: ElementSet[]): string {
  return `${sets.flatMap(linesOf).join('\n')}\n`;
}
