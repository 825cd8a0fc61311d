import { ZERO_CELSIUS_K } from '../atmosphere/air.ts';
import { DIPOLE_GAIN_DBI } from '../constants.ts';
import { fromDb } from '../decibels.ts';
import { InputError, quote } from '../errors.ts';
import { type LinearUnit, parseLinearUnit, RATIO, sameDimension, times } from './linear-unit.ts';

interface Unit extends LinearUnit {
  /** Decibels for a factor of ten: 10 for a power, 20 for an amplitude, 0 for a linear unit. */
  dbPerDecade: number;
  /** Where its scale starts, in SI units. Only degrees Celsius have one. */
  zero?: number;
}

/** Inclusive limits, in the unit asked for. */
export interface Limits {
  min?: number;
  max?: number;
}

const MAX_TEXT_LENGTH = 100;
const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/;

/** Lets `90 deg` pass a limit of 90 after a trip through other units. */
const LIMIT_SLACK = 1e-12;

const AMPLITUDES = ['V', 'V/m', '1/m'].map(parseLinearUnit);
const SQUARED_FIELD = parseLinearUnit('V2/m2');

const DIMENSION_NAMES: [unit: string, name: string][] = [
  ['', 'a plain ratio'],
  ['W', 'a power'],
  ['W/Hz', 'a power density'],
  ['W/m2', 'a power flux density'],
  ['Jy', 'a spectral flux density'],
  ['V', 'a voltage'],
  ['V/m', 'a field strength'],
  ['1/m', 'an inverse length'],
  ['Hz', 'a frequency'],
  ['m', 'a length'],
  ['m2', 'an area'],
  ['s', 'a time'],
  ['K', 'a temperature'],
  ['deg', 'an angle'],
  ['ohm', 'an impedance'],
  ['mag', 'a magnitude'],
  ['Np', 'an opacity'],
  ['Pa', 'a pressure'],
];

/** Folds superscripts, both micro and ohm signs, and typographic minus signs. */
function normalise(text: string): string {
  return text.normalize('NFKC').replace(/[−–]/g, '-').replaceAll('μ', 'u').trim();
}

function referenceOfLevel(afterDb: string): LinearUnit {
  if (['', 'i', 'c'].includes(afterDb)) return RATIO;
  if (afterDb === 'd') return { ...RATIO, factor: fromDb(DIPOLE_GAIN_DBI) };
  const linear = afterDb.replace(/^m(?=$|[ /])/, 'mW').replace(/^\[(.*)\]$/, '($1)');
  const reference = parseLinearUnit(linear);
  return sameDimension(reference, SQUARED_FIELD) ? times(RATIO, reference, 0.5) : reference;
}

function parseUnit(text: string): Unit {
  if (text === '°C') return { ...parseUnit('K'), zero: ZERO_CELSIUS_K };
  if (!text.startsWith('dB')) return { ...parseLinearUnit(text), dbPerDecade: 0 };
  const reference = referenceOfLevel(text.slice(2));
  const isAmplitude = AMPLITUDES.some((amplitude) => sameDimension(amplitude, reference));
  return { ...reference, dbPerDecade: isAmplitude ? 20 : 10 };
}

function dimensionName(unit: LinearUnit): string {
  const known = DIMENSION_NAMES.find(([symbol]) => sameDimension(parseLinearUnit(symbol), unit));
  return known?.[1] ?? 'another kind of quantity';
}

/** Whether two units measure the same kind of thing. Refuses one that cannot be read. */
export function unitsFit(unit: string, other: string): boolean {
  return sameDimension(parseUnit(normalise(unit)), parseUnit(normalise(other)));
}

/** A value in one unit as a value in another of the same dimension, either linear or in dB. */
export function convertUnit(value: number, fromUnit: string, toUnit: string): number {
  const [from, to] = [parseUnit(normalise(fromUnit)), parseUnit(normalise(toUnit))];
  const given = quote(`${value} ${fromUnit}`);
  if (!sameDimension(from, to)) {
    const wanted = `${dimensionName(to)}${toUnit && ` (such as ${toUnit})`}`;
    throw new InputError(`${given} is ${dimensionName(from)}, but ${wanted} is needed.`);
  }

  if (from.zero) return convertUnit(value + from.zero, 'K', toUnit);
  if (to.zero) return convertUnit(value, fromUnit, 'K') - to.zero;

  const ratio = from.factor / to.factor;
  let converted: number;
  if (from.dbPerDecade && to.dbPerDecade) {
    converted = value + to.dbPerDecade * Math.log10(ratio);
  } else if (from.dbPerDecade) {
    converted = 10 ** (value / from.dbPerDecade) * ratio;
  } else if (to.dbPerDecade) {
    if (value <= 0) throw new InputError(`${given} has no level in decibels: it must be above 0.`);
    converted = to.dbPerDecade * Math.log10(value * ratio);
  } else {
    converted = value * ratio;
  }
  if (!Number.isFinite(converted)) throw new InputError(`${given} is too large or too small.`);
  return converted;
}

/** Parts typed text into its number and its unit, which is empty for a bare number. */
export function splitQuantity(text: string): { value: number; unit: string } {
  if (text.length > MAX_TEXT_LENGTH) throw new InputError(`${quote(text)} is too long.`);
  const clean = normalise(text);
  const number = NUMBER.exec(clean)?.[0];
  if (number === undefined) throw new InputError(`${quote(text)} does not start with a number.`);
  const unit = clean.slice(number.length).trim();
  if (unit.startsWith(',')) {
    throw new InputError(`${quote(text)} holds a comma. Use a decimal point and no separators.`);
  }
  // Otherwise "1 420 MHz" would be 1 × 420 MHz.
  if (/^[\d.]/.test(unit) && !unit.startsWith('1/')) {
    throw new InputError(`${quote(text)} holds two numbers. Write one, without spaces in it.`);
  }
  return { value: Number(number), unit };
}

export function describeLimits({ min, max }: Limits, unit: string): string {
  const suffix = unit && ` ${unit}`;
  if (min === undefined) return max === undefined ? 'any' : `at most ${max}${suffix}`;
  return max === undefined ? `at least ${min}${suffix}` : `${min} to ${max}${suffix}`;
}

/** Gives the value back, moved onto a limit that it misses only by rounding. */
export function checkLimits(value: number, limits: Limits, unit: string): number {
  const { min = -Infinity, max = Infinity } = limits;
  const clamped = Math.min(max, Math.max(min, value));
  if (Math.abs(clamped - value) <= LIMIT_SLACK * Math.abs(clamped)) return clamped;
  const given = `${Number(value.toPrecision(10))} ${unit}`.trim();
  throw new InputError(`${given} is out of range; allowed is ${describeLimits(limits, unit)}.`);
}

/** Reads a number with its unit, such as `1.42 GHz` or `−146 dB(W/m²/4kHz)`, into `unit`. */
export function parseQuantity(text: string, unit: string, limits: Limits = {}): number {
  const typed = splitQuantity(text);
  return checkLimits(convertUnit(typed.value, typed.unit, unit), limits, unit);
}
