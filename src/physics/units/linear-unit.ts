import { DEG_PER_RAD } from '../angles.ts';
import { AU_KM, DAY_S, JANSKY_W_M2_HZ } from '../constants.ts';
import { InputError, quote } from '../errors.ts';

/** Exponents of volt, ohm, metre, second, kelvin, angle, magnitude and opacity. A watt is V²/Ω. */
export type Dimension = readonly number[];

export interface LinearUnit {
  /** The size of the unit in SI units; angles count in degrees. */
  factor: number;
  dimension: Dimension;
}

export const RATIO: LinearUnit = { factor: 1, dimension: [0, 0, 0, 0, 0, 0, 0, 0] };
const TIME: Dimension = [0, 0, 0, 1, 0, 0, 0, 0];
const ANGLE: Dimension = [0, 0, 0, 0, 0, 1, 0, 0];
const OHM: LinearUnit = { factor: 1, dimension: [0, 1, 0, 0, 0, 0, 0, 0] };
const PASCAL: LinearUnit = { factor: 1, dimension: [2, -1, -3, 1, 0, 0, 0, 0] };

const PREFIXABLE = new Map<string, LinearUnit>([
  ['W', { factor: 1, dimension: [2, -1, 0, 0, 0, 0, 0, 0] }],
  ['V', { factor: 1, dimension: [1, 0, 0, 0, 0, 0, 0, 0] }],
  ['Hz', { factor: 1, dimension: [0, 0, 0, -1, 0, 0, 0, 0] }],
  ['m', { factor: 1, dimension: [0, 0, 1, 0, 0, 0, 0, 0] }],
  ['s', { factor: 1, dimension: TIME }],
  ['K', { factor: 1, dimension: [0, 0, 0, 0, 1, 0, 0, 0] }],
  ['Jy', { factor: JANSKY_W_M2_HZ, dimension: [2, -1, -2, 1, 0, 0, 0, 0] }],
  ['Pa', PASCAL],
  ['bar', { ...PASCAL, factor: 1e5 }],
  ['rad', { factor: DEG_PER_RAD, dimension: ANGLE }],
  ['g', { factor: 1e-3, dimension: [2, -1, -2, 3, 0, 0, 0, 0] }],
  ['Ω', OHM],
  ['ohm', OHM],
]);

const PLAIN = new Map<string, LinearUnit>([
  ['hPa', { ...PASCAL, factor: 100 }],
  ['min', { factor: 60, dimension: TIME }],
  ['h', { factor: 3600, dimension: TIME }],
  ['d', { factor: DAY_S, dimension: TIME }],
  ['deg', { factor: 1, dimension: ANGLE }],
  ['°', { factor: 1, dimension: ANGLE }],
  ['arcmin', { factor: 1 / 60, dimension: ANGLE }],
  ['arcsec', { factor: 1 / 3600, dimension: ANGLE }],
  ['mas', { factor: 1 / 3_600_000, dimension: ANGLE }],
  ['au', { factor: 1000 * AU_KM, dimension: [0, 0, 1, 0, 0, 0, 0, 0] }],
  ['%', { ...RATIO, factor: 0.01 }],
  // As plain ratios, these two would take "3 dB" for 2.
  ['Np', { factor: 1, dimension: [0, 0, 0, 0, 0, 0, 0, 1] }],
  ['mag', { factor: 1, dimension: [0, 0, 0, 0, 0, 0, 1, 0] }],
]);

const PREFIXES: Partial<Record<string, number>> = {
  f: 1e-15,
  p: 1e-12,
  n: 1e-9,
  u: 1e-6,
  m: 1e-3,
  c: 1e-2,
  k: 1e3,
  M: 1e6,
  G: 1e9,
  T: 1e12,
};

/** An optional number (a reference bandwidth), then an optional symbol with its exponent. */
const FACTOR = /^(\d+(?:\.\d+)?(?:e[+-]?\d+)?)?(?: *([A-Za-zΩ°%]+)(?:(?:\^|\*\*)?([+-]?\d+))?)?/;
const SEPARATORS = /^[ ·⋅*]+/;

export function times(left: LinearUnit, right: LinearUnit, exponent = 1): LinearUnit {
  return {
    factor: left.factor * right.factor ** exponent,
    dimension: left.dimension.map((own, i) => own + exponent * right.dimension[i]),
  };
}

export function sameDimension(a: LinearUnit, b: LinearUnit): boolean {
  return a.dimension.every((exponent, i) => exponent === b.dimension[i]);
}

function unitOfSymbol(symbol: string): LinearUnit {
  const whole = PLAIN.get(symbol) ?? PREFIXABLE.get(symbol);
  if (whole) return whole;
  const prefix = PREFIXES[symbol[0]];
  const base = PREFIXABLE.get(symbol.slice(1));
  if (prefix && base) return { ...base, factor: prefix * base.factor };
  throw new InputError(`${quote(symbol)} is not a known unit (letter case matters: mW, MW).`);
}

/** Reads a product of units such as `W/(m2 4kHz)`. A `/` divides by the one factor after it. */
export function parseLinearUnit(text: string): LinearUnit {
  let rest = text;

  function readFactor(): LinearUnit {
    if (rest.startsWith('(')) {
      rest = rest.slice(1);
      const group = readProduct();
      if (!rest.startsWith(')')) throw new InputError(`A bracket is left open in ${quote(text)}.`);
      rest = rest.slice(1);
      return group;
    }
    const [matched = '', size, symbol, exponent]: (string | undefined)[] = FACTOR.exec(rest) ?? [];
    if (matched === '' || Number(size) === 0) {
      throw new InputError(`${quote(text)} cannot be read as a unit.`);
    }
    rest = rest.slice(matched.length);
    const number = { ...RATIO, factor: Number(size ?? 1) };
    return symbol ? times(number, unitOfSymbol(symbol), Number(exponent ?? 1)) : number;
  }

  function readProduct(): LinearUnit {
    let product = RATIO;
    for (;;) {
      rest = rest.replace(SEPARATORS, '');
      if (rest === '' || rest.startsWith(')')) return product;
      const divides = rest.startsWith('/');
      if (divides) rest = rest.slice(1).trimStart();
      product = times(product, readFactor(), divides ? -1 : 1);
    }
  }

  const unit = readProduct();
  if (rest !== '') throw new InputError(`A bracket is closed but not opened in ${quote(text)}.`);
  return unit;
}
