// HEALPix (Górski et al. 2005): 12 nside² pixels of equal area, numbered by rings or nested.
import { DEG_PER_RAD, sinDeg, wrap360 } from '../angles.ts';
import { InputError, requireFinite, requireRange } from '../errors.ts';
import type { Equatorial } from './celestial.ts';

/** Above this, pixel numbers would not be exact in a double. */
const MAX_NSIDE = 2 ** 24;

/** The sine of the declination at which the polar caps begin. */
const CAP_Z = 2 / 3;

function checkNside(nside: number): void {
  if (!(nside >= 1 && nside <= MAX_NSIDE && Number.isInteger(Math.log2(nside)))) {
    throw new InputError(`nside must be a power of two, from 1 to ${MAX_NSIDE}; got ${nside}.`);
  }
}

export function pixelCount(nside: number): number {
  checkNside(nside);
  return 12 * nside * nside;
}

/** The side of a square of a pixel's area. */
export function pixelSizeDeg(nside: number): number {
  return Math.sqrt((4 * Math.PI) / pixelCount(nside)) * DEG_PER_RAD;
}

/** A direction, by how many of the two families of slanting pixel edges lie before it. */
interface Edges {
  rising: number;
  falling: number;
  /** The right ascension in quarter turns. */
  quarters: number;
  z: number;
}

function edgesOf(nside: number, { raDeg, decDeg }: Equatorial): Edges {
  checkNside(nside);
  requireFinite('raDeg', raDeg);
  requireRange('decDeg', decDeg, -90, 90);
  const [z, quarters] = [sinDeg(decDeg), wrap360(raDeg) / 90];
  if (Math.abs(z) <= CAP_Z) {
    const rising = Math.floor(nside * (0.5 + quarters - 0.75 * z));
    return { rising, falling: Math.floor(nside * (0.5 + quarters + 0.75 * z)), quarters, z };
  }
  // This is nside √(3(1 − |z|)), in a form that keeps its digits at the pole.
  const width = nside * Math.sqrt(6) * sinDeg((90 - Math.abs(decDeg)) / 2);
  const share = quarters % 1;
  return {
    rising: Math.floor(share * width),
    falling: Math.floor((1 - share) * width),
    quarters,
    z,
  };
}

export function ringPixel(nside: number, direction: Equatorial): number {
  const { rising, falling, quarters, z } = edgesOf(nside, direction);
  if (Math.abs(z) <= CAP_Z) {
    const ring = nside + 1 + rising - falling;
    const place = Math.floor((rising + falling - nside + 2 - (ring % 2)) / 2) % (4 * nside);
    return 2 * nside * (nside - 1) + 4 * nside * (ring - 1) + place;
  }
  const ring = rising + falling + 1;
  const place = Math.floor(quarters * ring) % (4 * ring);
  return place + (z > 0 ? 2 * ring * (ring - 1) : 12 * nside * nside - 2 * ring * (ring + 1));
}

/** Moves bit k to place 2k. */
function spreadBits(value: number): number {
  return parseInt(value.toString(2), 4);
}

export function nestedPixel(nside: number, direction: Equatorial): number {
  const { rising, falling, quarters, z } = edgesOf(nside, direction);
  const inFace = (face: number, x: number, y: number): number =>
    face * nside * nside + spreadBits(x) + 2 * spreadBits(y);
  const last = nside - 1;
  if (Math.abs(z) > CAP_Z) {
    const [a, b] = [Math.min(rising, last), Math.min(falling, last)];
    const quarter = Math.floor(quarters);
    return z > 0 ? inFace(quarter, last - b, last - a) : inFace(quarter + 8, a, b);
  }
  const [risingFace, fallingFace] = [Math.floor(rising / nside), Math.floor(falling / nside)];
  // The faces form three rows of four: northern, equatorial and southern.
  const row = 1 + Math.sign(risingFace - fallingFace);
  const face = 4 * row + (Math.min(risingFace, fallingFace) % 4);
  return inFace(face, falling % nside, last - (rising % nside));
}

/** One circle of declination. Its pixels are centred at (place + `shift`) × 360°/`length`. */
export interface PixelRing {
  firstPixel: number;
  length: number;
  shift: number;
  z: number;
}

/** Rings are numbered from 1 in the north to 4 nside − 1 in the south. */
export function pixelRing(nside: number, ring: number): PixelRing {
  const fromPole = Math.min(ring, 4 * nside - ring);
  if (fromPole >= nside) {
    return {
      firstPixel: 2 * nside * (nside - 1) + 4 * nside * (ring - nside),
      length: 4 * nside,
      shift: (ring - nside) % 2 === 0 ? 0.5 : 0,
      z: (2 * (2 * nside - ring)) / (3 * nside),
    };
  }
  const isNorthern = ring < nside;
  const nearerPole = 2 * fromPole * (fromPole - 1);
  return {
    firstPixel: isNorthern ? nearerPole : 12 * nside * nside - nearerPole - 4 * fromPole,
    length: 4 * fromPole,
    shift: 0.5,
    z: (isNorthern ? 1 : -1) * (1 - fromPole ** 2 / (3 * nside * nside)),
  };
}

function ringOfPixel(nside: number, pixel: number): number {
  const capPixels = 2 * nside * (nside - 1);
  const fromEnd = 12 * nside * nside - 1 - pixel;
  const capRing = (fromPole: number): number => Math.floor((1 + Math.sqrt(1 + 2 * fromPole)) / 2);
  if (pixel < capPixels) return capRing(pixel);
  if (fromEnd < capPixels) return 4 * nside - capRing(fromEnd);
  return nside + Math.floor((pixel - capPixels) / (4 * nside));
}

export function ringPixelCentre(nside: number, pixel: number): Equatorial {
  requireRange('pixel', pixel, 0, pixelCount(nside) - 1);
  const { firstPixel, length, shift, z } = pixelRing(nside, ringOfPixel(nside, pixel));
  return {
    raDeg: ((pixel - firstPixel + shift) * 360) / length,
    decDeg: Math.asin(z) * DEG_PER_RAD,
  };
}

/** A map in ring order, put into nested order. */
export function nestedMap(nside: number, ringMap: ArrayLike<number>): Float64Array {
  const map = new Float64Array(pixelCount(nside));
  for (let pixel = 0; pixel < map.length; pixel++) {
    map[nestedPixel(nside, ringPixelCentre(nside, pixel))] = ringMap[pixel];
  }
  return map;
}
