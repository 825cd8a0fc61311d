import { DEG_PER_RAD, wrap180 } from '../physics/angles.ts';
import { InputError, quote } from '../physics/errors.ts';

export type AngleRole = 'ra' | 'dec' | 'latitude' | 'longitude';

export const ANGLE_RANGES: Record<AngleRole, string> = {
  ra: '0° up to 360° (24 h)',
  dec: '-90° to 90°',
  latitude: '-90° to 90°',
  longitude: '-360° to 360°',
};

const EXAMPLES: Record<AngleRole, string> = {
  ra: '5h55m10s, 05:55:10 or 88.79',
  dec: '-29d00m28s, -29:00:28 or -29.008',
  latitude: '50.5248 or 30°42\'40"S',
  longitude: '6.8836 or 121°28\'10"W',
};

/** The positive letter, then the negative one. */
const COMPASS_LETTERS: Partial<Record<AngleRole, string>> = { latitude: 'NS', longitude: 'EW' };

const NUMBER = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
const SEXAGESIMAL = new RegExp(
  `^${NUMBER} *(h|deg|d|°|º)?` +
    `(?:[ :]*(?<![\\d.])${NUMBER} *[m'′’]?` +
    `(?:[ :]*(?<![\\d.])${NUMBER} *(?:''|[s"″”])?)?)?$`,
);
const RADIANS = new RegExp(`^${NUMBER} *rad$`);
const SCIENTIFIC = /^\d+(\.\d+)?e[+-]?\d+$/i;
const CASA_POINTS = /^(\d+)\.(\d+)\.(\d+(?:\.\d+)?)$/;
const MAX_TEXT_LENGTH = 60;

function splitSign(text: string, role: AngleRole): { sign: number; magnitude: string } {
  const letters = COMPASS_LETTERS[role] ?? '';
  const letter = [text.at(0), text.at(-1)].find((end) => end && letters.includes(end));
  const rest = (letter ? text.replace(letter, '') : text).trim();
  const isSigned = /^[+-]/.test(rest);
  if (letter && isSigned) throw new InputError(`Give either a sign or ${letter}, not both.`);
  const isNegative = letter ? letter === letters[1] : rest.startsWith('-');
  return { sign: isNegative ? -1 : 1, magnitude: isSigned ? rest.slice(1).trim() : rest };
}

/** Null where the text has no known form. */
function magnitudeDeg(text: string, role: AngleRole): number | null {
  if (SCIENTIFIC.test(text)) return Number(text);
  const radians = RADIANS.exec(text);
  if (radians) return Number(radians[1]) * DEG_PER_RAD;

  const match = SEXAGESIMAL.exec(text.replace(CASA_POINTS, '$1d$2m$3s'));
  if (!match) return null;
  const [, first, mark, second, third]: (string | undefined)[] = match;
  const parts = [first, second, third].filter((part) => part !== undefined);
  if (parts.slice(0, -1).some((part) => part.includes('.'))) {
    throw new InputError('Only the last of the numbers may have a fraction.');
  }
  const [whole, minutes = 0, seconds = 0] = parts.map(Number);
  if (minutes >= 60 || seconds >= 60) throw new InputError('Minutes and seconds must be below 60.');
  if (mark === 'h' && role !== 'ra') throw new InputError('Only a right ascension is in hours.');
  const inHours = mark ? mark === 'h' : role === 'ra' && parts.length > 1;
  return (whole + minutes / 60 + seconds / 3600) * (inHours ? 15 : 1);
}

/** Refuses an angle outside the range of its role. A longitude comes back in (−180, 180]. */
export function checkAngleDeg(angleDeg: number, role: AngleRole): number {
  const fits =
    role === 'ra'
      ? angleDeg >= 0 && angleDeg < 360
      : Math.abs(angleDeg) <= (role === 'longitude' ? 360 : 90);
  if (!fits) {
    const given = Number(angleDeg.toPrecision(10));
    throw new InputError(`${given}° is out of range; allowed is ${ANGLE_RANGES[role]}.`);
  }
  return role === 'longitude' ? wrap180(angleDeg) : angleDeg;
}

/**
 * Reads an angle in any usual spelling. Unmarked numbers are degrees, except that a right
 * ascension of two or three numbers is hours: `12.5` is 12.5°, and `12:30` is 187.5°.
 */
export function parseAngleDeg(text: string, role: AngleRole): number {
  const { sign, magnitude } = splitSign(text.trim().replace(/[−–]/g, '-'), role);
  const sizeDeg = magnitude.length > MAX_TEXT_LENGTH ? null : magnitudeDeg(magnitude, role);
  if (sizeDeg === null) {
    throw new InputError(`${quote(text)} is not an angle. Write, say, ${EXAMPLES[role]}.`);
  }
  return checkAngleDeg(sign * sizeDeg + 0, role);
}
