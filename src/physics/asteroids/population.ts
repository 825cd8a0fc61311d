// Made-up orbits for trying things out. They resemble the real populations, but model none of them.
import { type Random, randomStream } from '../random.ts';
import { DEFAULT_G, type SmallBody } from './orbit.ts';

type Range = readonly [low: number, high: number];

interface Family {
  prefix: string;
  qAu: Range;
  e: Range;
  /** The mode of a Rayleigh distribution. */
  inclinationDeg: number;
  hMag: Range;
  sed: string | null;
}

const FAMILIES = {
  mainBelt: {
    prefix: 'MB',
    qAu: [1.9, 2.7],
    e: [0.03, 0.22],
    inclinationDeg: 7,
    hMag: [14, 21],
    sed: null,
  },
  nearEarth: {
    prefix: 'NE',
    qAu: [0.6, 1.3],
    e: [0.1, 0.65],
    inclinationDeg: 10,
    hMag: [17, 24],
    sed: null,
  },
  distant: {
    prefix: 'TN',
    qAu: [33, 44],
    e: [0.01, 0.25],
    inclinationDeg: 8,
    hMag: [5, 9],
    sed: 'TNO',
  },
} satisfies Record<string, Family>;

export type Population = keyof typeof FAMILIES;

/** The number of objects grows tenfold in this many magnitudes. */
const TENFOLD_MAG = 5;

/** Keeps these draws apart from others of the same seed. */
const STREAM = 1;

function uniform(random: Random, [low, high]: Range): number {
  return low + (high - low) * random();
}

/** The object depends only on the seed and its own number. */
export function generatedBody(
  population: Population,
  seed: number,
  index: number,
  epochMjd: number,
): SmallBody {
  const family: Family = FAMILIES[population];
  const random = randomStream(seed, STREAM, index);
  const e = uniform(random, family.e);
  const [brightest, faintest] = family.hMag.map((hMag) => 10 ** (hMag / TENFOLD_MAG));
  return {
    id: `${family.prefix}-${index + 1}`,
    format: 'KEP',
    aAu: uniform(random, family.qAu) / (1 - e),
    e,
    inclinationDeg: family.inclinationDeg * Math.sqrt(-2 * Math.log(1 - random())),
    nodeDeg: 360 * random(),
    argPeriDeg: 360 * random(),
    meanAnomalyDeg: 360 * random(),
    epochMjd,
    hMag: TENFOLD_MAG * Math.log10(uniform(random, [brightest, faintest])),
    g: DEFAULT_G,
    sed: family.sed,
  };
}
