// The planets from VSOP87B and the Moon from Meeus's series, both as the astronomia package has them.
import earth from 'astronomia/data/vsop87Bearth';
import jupiter from 'astronomia/data/vsop87Bjupiter';
import mars from 'astronomia/data/vsop87Bmars';
import mercury from 'astronomia/data/vsop87Bmercury';
import neptune from 'astronomia/data/vsop87Bneptune';
import saturn from 'astronomia/data/vsop87Bsaturn';
import uranus from 'astronomia/data/vsop87Buranus';
import venus from 'astronomia/data/vsop87Bvenus';
import { position as moonOfDate } from 'astronomia/moonposition';
import { AU_KM } from '../constants.ts';
import { icrsToMeanOfDate, meanObliquityDeg } from '../sky/precession.ts';
import { centuriesSinceJ2000, JD_MINUS_MJD, unixSOfMjd } from '../time/scales.ts';
import { type Matrix3, multiply, rotationX, transform, transpose, type Vec3 } from '../vector.ts';
import { PIECE_TERMS } from './chebyshev.ts';

export const VSOP87B = { mercury, venus, earth, mars, jupiter, saturn, uranus, neptune };

/** Rows of amplitude, phase and frequency, by the power of time that multiplies them. */
type Series = Record<string, number[][]>;

/** Gives the positions, in au on ICRS axes, at the nodes of the piece around a time. */
export type NodeSampler = (middleMjd: number) => Vec3[];

/** The Chebyshev nodes. The second half mirrors the first. */
export const PIECE_NODES = Array.from({ length: PIECE_TERMS }, (_, node) =>
  Math.cos((Math.PI * (node + 0.5)) / PIECE_TERMS),
);

const PAIRS = PIECE_TERMS / 2;
const J2000_MJD = 51_544.5;
const MILLENNIUM_DAYS = 365_250;

/** The general precession in longitude, 50.29″ a year. */
const PRECESSION_RAD_PER_DAY = 6.675e-7;

/** The years 1900 to 2100 lie within this many millennia of J2000. */
const MAX_MILLENNIA = 0.1;

/** A least-squares rotation of VSOP87's Earth onto DE405, which it then meets within 8 km. */
const VSOP_TO_ICRS: Matrix3 = [
  [1, 3.63121e-7, -9.957e-8],
  [-3.72764e-7, 0.917482137924, -0.39777698097],
  [-5.3088e-8, 0.39777698097, 0.917482137924],
];

function fromSpherical(longitudeRad: number, latitudeRad: number, radius: number): Vec3 {
  const level = radius * Math.cos(latitudeRad);
  return [
    level * Math.cos(longitudeRad),
    level * Math.sin(longitudeRad),
    radius * Math.sin(latitudeRad),
  ];
}

/** For each term: its phase and frequency, then the amplitude times cos and sin at each offset. */
const TERM_LENGTH = 2 + 2 * PAIRS;

function packTerms(rows: number[][], halfMillennia: number): Float64Array {
  const packed = new Float64Array(rows.length * TERM_LENGTH);
  for (let term = 0, at = 0; term < rows.length; term++) {
    const row = rows[term];
    packed[at++] = row[1];
    packed[at++] = row[2];
    for (let pair = 0; pair < PAIRS; pair++) {
      const offsetRad = row[2] * halfMillennia * PIECE_NODES[pair];
      packed[at++] = row[0] * Math.cos(offsetRad);
      packed[at++] = row[0] * Math.sin(offsetRad);
    }
  }
  return packed;
}

/** The even and the odd part of a sum about its middle, for each pair of nodes in turn. */
function sumTerms(packed: Float64Array, millennia: number, parts: Float64Array): void {
  parts.fill(0);
  for (let at = 0; at < packed.length; at += TERM_LENGTH) {
    const angleRad = packed[at] + packed[at + 1] * millennia;
    const cosine = Math.cos(angleRad);
    const sine = Math.sin(angleRad);
    for (let part = 0; part < 2 * PAIRS; part += 2) {
      parts[part] += cosine * packed[at + 2 + part];
      parts[part + 1] += sine * packed[at + 3 + part];
    }
  }
}

/** By the addition theorem, one sine and one cosine of each term serve all the nodes of a piece. */
function seriesSampler(
  series: Series,
  smallest: number,
  halfMillennia: number,
): (millennia: number) => Float64Array {
  const powers = Object.entries(series).map(([key, rows]) => {
    const power = Number(key);
    const limit = smallest / MAX_MILLENNIA ** power;
    const kept = rows.filter((row) => Math.abs(row[0]) >= limit);
    return { power, packed: packTerms(kept, halfMillennia) };
  });
  const used = powers.filter(({ packed }) => packed.length > 0);
  const parts = new Float64Array(2 * PAIRS);
  const values = new Float64Array(PIECE_TERMS);
  return (millennia) => {
    values.fill(0);
    for (const { power, packed } of used) {
      sumTerms(packed, millennia, parts);
      for (let node = 0; node < PIECE_TERMS; node++) {
        const pair = Math.min(node, PIECE_TERMS - 1 - node);
        let value = parts[2 * pair] + (node < PAIRS ? -1 : 1) * parts[2 * pair + 1];
        for (let k = 0; k < power; k++) value *= millennia + halfMillennia * PIECE_NODES[node];
        values[node] += value;
      }
    }
    return values;
  };
}

/** Heliocentric. Terms that stay under `smallest` (rad or au) from 1900 to 2100 are left out. */
export function planetSampler(
  { L, B, R }: Record<'L' | 'B' | 'R', Series>,
  smallest: number,
  halfDays: number,
): NodeSampler {
  const samplers = [L, B, R].map((series) =>
    seriesSampler(series, smallest, halfDays / MILLENNIUM_DAYS),
  );
  return (middleMjd) => {
    const millennia = (middleMjd - J2000_MJD) / MILLENNIUM_DAYS;
    const [longitudes, latitudes, radii] = samplers.map((sample) => sample(millennia));
    return PIECE_NODES.map((_, node) =>
      transform(VSOP_TO_ICRS, fromSpherical(longitudes[node], latitudes[node], radii[node])),
    );
  };
}

/** Geocentric, and good to about 20 km. */
export function moonSampler(halfDays: number): NodeSampler {
  return (middleMjd) => {
    const clockS = unixSOfMjd(middleMjd);
    const toEquator = rotationX(-meanObliquityDeg(centuriesSinceJ2000(clockS)));
    const toIcrs = multiply(transpose(icrsToMeanOfDate(clockS)), toEquator);
    return PIECE_NODES.map((node) => {
      const { lon, lat, range } = moonOfDate(JD_MINUS_MJD + middleMjd + halfDays * node);
      const precessedRad = PRECESSION_RAD_PER_DAY * halfDays * node;
      return transform(toIcrs, fromSpherical(lon - precessedRad, lat, range / AU_KM));
    });
  };
}
