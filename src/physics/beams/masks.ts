// Emission masks and receiver responses: attenuation against the offset from a band's centre.
import { InputError, requireFinite } from '../errors.ts';
import { interpolate } from '../interpolate.ts';

export type MaskPoint = readonly [offsetMHz: number, attenuationDb: number];

export type MaskShape =
  | { type: 'sm1541'; spuriousDb?: number | null }
  | { type: 'lte' | 'dcMss' | 'adjacent45' | 'flat' }
  | { type: 'custom'; points: MaskPoint[] };

export interface Mask {
  /** Infinite where nothing passes. */
  attenuationDb(offsetMHz: number): number;
  /** The offsets between which it is smooth. */
  breaksMHz: number[];
}

/** Offsets in channel widths from the centre, and decibels. */
const STANDARD_POINTS = {
  lte: [
    [1.5, 30],
    [2.5, 45],
    [3.5, 50],
  ],
  dcMss: [
    [1.5, 38],
    [2.5, 45],
    [6, 52],
    [9, 60],
  ],
  adjacent45: [
    [1.5, 45],
    [2.5, 50],
  ],
};

/** ITU-R SM.1541's out-of-band domain ends this many channel widths from the centre. */
const SPURIOUS_START = 2.5;

/** What a side of a custom mask gets if it has no point. */
const BARE_SIDE_DB = 45;
const BARE_SIDE_MIN_MHZ = 0.1;

function customMask(given: MaskPoint[], widthMHz: number): Mask {
  const edgeMHz = widthMHz / 2;
  const seen = new Set<number>();
  for (const [offsetMHz, levelDb] of given) {
    requireFinite('An offset', offsetMHz);
    requireFinite('An attenuation', levelDb);
    if (seen.has(offsetMHz)) throw new InputError(`The offset ${offsetMHz} MHz is given twice.`);
    seen.add(offsetMHz);
  }
  const points = [-1, 1]
    .flatMap((side): MaskPoint[] => {
      const own = given.filter(([offsetMHz]) => side * offsetMHz > edgeMHz);
      const bareMHz = side * (edgeMHz + Math.max(edgeMHz, BARE_SIDE_MIN_MHZ));
      return [[side * edgeMHz, 0], ...(own.length > 0 ? own : [[bareMHz, BARE_SIDE_DB] as const])];
    })
    .sort((a, b) => a[0] - b[0]);
  const breaksMHz = points.map(([offsetMHz]) => offsetMHz);
  const levelsDb = points.map(([, levelDb]) => Math.max(0, levelDb));
  return { breaksMHz, attenuationDb: (offsetMHz) => interpolate(breaksMHz, levelsDb, offsetMHz) };
}

function sm1541Mask(spuriousDb: number | null, widthMHz: number): Mask {
  const slopeDb = (widths: number): number => 40 * Math.log10(Math.max(1, 2 * widths));
  return {
    breaksMHz: [-SPURIOUS_START, -0.5, 0.5, SPURIOUS_START].map((widths) => widths * widthMHz),
    attenuationDb(offsetMHz) {
      const widths = Math.abs(offsetMHz) / widthMHz;
      return widths <= SPURIOUS_START ? slopeDb(widths) : (spuriousDb ?? slopeDb(SPURIOUS_START));
    },
  };
}

/** `flat` is also the rectangular receiver. */
export function maskOf(shape: MaskShape, widthMHz: number): Mask {
  if (shape.type === 'sm1541') return sm1541Mask(shape.spuriousDb ?? null, widthMHz);
  if (shape.type === 'custom') return customMask(shape.points, widthMHz);
  if (shape.type === 'flat') {
    return {
      breaksMHz: [-widthMHz / 2, widthMHz / 2],
      attenuationDb: (offsetMHz) => (Math.abs(offsetMHz) <= widthMHz / 2 ? 0 : Infinity),
    };
  }
  const points = STANDARD_POINTS[shape.type].flatMap(([widths, levelDb]): MaskPoint[] => [
    [-widths * widthMHz, levelDb],
    [widths * widthMHz, levelDb],
  ]);
  return customMask(points, widthMHz);
}
