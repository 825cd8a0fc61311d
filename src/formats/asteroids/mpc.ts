// The fixed-width files of the Minor Planet Center: MPCORB, CometEls and the observatory codes.
import type { ObservatoryList } from '../../physics/asteroids/observatories.ts';
import { DEFAULT_G, type SmallBody } from '../../physics/asteroids/orbit.ts';
import { InputError, quote, requireRange, within } from '../../physics/errors.ts';
import { mjdOfUnixS } from '../../physics/time/scales.ts';
import { decodeText } from '../text.ts';
import { columns, numberIn } from './cells.ts';
import { PACKED_DATE } from './mpc-lines.ts';

function mjdOfDate(year: number, month: number, day: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, Math.floor(day));
  if (date.getUTCMonth() !== month - 1)
    throw new InputError(`${year}-${month}-${day} is not a date.`);
  return mjdOfUnixS(date.getTime() / 1000) + (day % 1);
}

function unpackDate(packed: string): number {
  if (!PACKED_DATE.test(packed))
    throw new InputError(`The epoch ${quote(packed)} is not a packed date.`);
  const digit = (index: number): number => parseInt(packed[index], 36);
  return mjdOfDate(100 * digit(0) + Number(packed.slice(1, 3)), digit(3), digit(4));
}

function requireLength(line: string, length: number): void {
  if (line.length < length) throw new InputError('The line is cut short.');
}

export function readMinorPlanet(line: string): SmallBody {
  requireLength(line, 103);
  return {
    format: 'KEP',
    id: columns(line, 167, 194) || columns(line, 1, 7),
    hMag: numberIn('H', columns(line, 9, 13), NaN),
    g: numberIn('G', columns(line, 15, 19), DEFAULT_G),
    epochMjd: unpackDate(columns(line, 21, 25)),
    meanAnomalyDeg: numberIn('The mean anomaly', columns(line, 27, 35)),
    argPeriDeg: numberIn('The argument of perihelion', columns(line, 38, 46)),
    nodeDeg: numberIn('The node', columns(line, 49, 57)),
    inclinationDeg: numberIn('The inclination', columns(line, 60, 68)),
    e: numberIn('The eccentricity', columns(line, 71, 79)),
    aAu: numberIn('The semi-major axis', columns(line, 93, 103)),
    sed: null,
  };
}

export function readComet(line: string): SmallBody {
  requireLength(line, 79);
  const dateIn = (name: string, ...parts: [number, number][]): number => {
    const [year, month, day] = parts.map((part) => numberIn(name, columns(line, ...part)));
    return mjdOfDate(year, month, day);
  };
  const perihelionMjd = dateIn('The date of perihelion', [15, 18], [20, 21], [23, 29]);
  const slope = columns(line, 97, 100);
  return {
    format: 'COM',
    id: columns(line, 103, 158) || columns(line, 1, 12),
    perihelionMjd,
    qAu: numberIn('The perihelion distance', columns(line, 31, 39)),
    e: numberIn('The eccentricity', columns(line, 42, 49)),
    argPeriDeg: numberIn('The argument of perihelion', columns(line, 52, 59)),
    nodeDeg: numberIn('The node', columns(line, 62, 69)),
    inclinationDeg: numberIn('The inclination', columns(line, 72, 79)),
    epochMjd: columns(line, 82, 89)
      ? dateIn('The epoch', [82, 85], [86, 87], [88, 89])
      : perihelionMjd,
    hMag: numberIn('H', columns(line, 92, 95), NaN),
    g: DEFAULT_G,
    ...(slope && { cometK: numberIn('K', slope) }),
    sed: null,
  };
}

/** The highest observatory stands less than this many equatorial radii from the centre. */
const MAX_RADII = 1.005;

/** Reads ObsCodes, as text or as the web page that holds it. */
export function readObservatories(content: Uint8Array | string): ObservatoryList {
  const list: ObservatoryList = new Map();
  for (const [index, line] of decodeText(content).split('\n').entries()) {
    if (!/^[\dA-Z]\d\d /.test(line)) continue;
    const cells = [columns(line, 5, 13), columns(line, 14, 21), columns(line, 22, 30)];
    const place = within(`Line ${index + 1}`, () => {
      if (!cells.some(Boolean)) return null;
      const [longitudeDeg, fromAxis, north] = cells.map((cell) => numberIn('Each constant', cell));
      requireRange(
        'The distance from the centre in Earth radii',
        Math.hypot(fromAxis, north),
        0,
        MAX_RADII,
      );
      return [longitudeDeg, fromAxis, north] as const;
    });
    list.set(line.slice(0, 3), { name: line.slice(30).trim(), place });
  }
  if (list.size === 0)
    throw new InputError("There is no observatory in the Minor Planet Center's layout.");
  return list;
}
