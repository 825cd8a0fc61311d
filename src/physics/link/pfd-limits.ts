// Limits on one satellite's free-space flux density at the ground, against the angle of arrival.
import { toDb } from '../decibels.ts';
import { requireRange } from '../errors.ts';
import { interpolate } from '../interpolate.ts';

export interface PfdMask {
  referenceBandwidthKHz: number;
  points: { elevationDeg: number; limitDbwPerM2: number }[];
  /** `crowded` lowers the first point by `crowdingDb` of the system's satellites. */
  firstPoint: 'plain' | 'crowded';
}

export interface ListedPfdMask extends PfdMask {
  id: string;
  name: string;
  source: string;
  bandsGHz: [low: number, high: number][];
}

const ARTICLE_21 =
  'Radio Regulations Article 21, Table 21-4 (2024), from a third party’s transcription';

function cfr(paragraphs: string): string {
  return `47 CFR § 25.208${paragraphs}, 2017 text`;
}

function both(paragraphs: string): string {
  return `${cfr(paragraphs)}; ${ARTICLE_21}`;
}

type Row = [
  id: string,
  name: string,
  bandsGHz: ListedPfdMask['bandsGHz'],
  referenceBandwidthKHz: number,
  limitsByElevation: Record<number, number>,
  source: string,
];

const KA_BANDS: ListedPfdMask['bandsGHz'] = [
  [17.7, 17.8],
  [18.3, 18.8],
  [19.3, 19.7],
  [22.55, 23.55],
  [24.45, 24.75],
  [25.25, 27.5],
  [40, 42],
];

// prettier-ignore
const ROWS: Row[] = [
  ['s-band', '2.5–2.69 GHz', [[2.5, 2.69]], 1000, { 5: -136, 25: -125 }, ARTICLE_21],
  ['c-band', '3.4–4.2 GHz, GSO', [[3.4, 4.2]], 4, { 5: -152, 25: -142 }, both('(a)')],
  ['c-6700', '6.7–6.825 GHz', [[6.7, 6.825]], 1000, { 5: -137, 25: -127 }, cfr('(n)')],
  ['c-6825-4khz', '6.825–7.075 GHz, in 4 kHz', [[6.825, 7.075]], 4, { 5: -154, 25: -144 }, both('(n)')],
  ['c-6825-1mhz', '6.825–7.075 GHz, in 1 MHz', [[6.825, 7.075]], 1000, { 5: -134, 25: -124 }, both('(n)')],
  ['ku-gso', '10.7–11.7 GHz, GSO (in the USA, non-GSO too)', [[10.7, 11.7]], 4, { 5: -150, 25: -140 }, cfr('(b)')],
  ['ku-ngso', '10.7–11.7 GHz, non-GSO', [[10.7, 11.7]], 1000, { 5: -126, 25: -116 }, both('(b)')],
  ['ku-heo', '10.7–12.5 GHz, highly inclined high orbits', [[10.7, 12.5]], 1000, { 5: -129, 25: -114 }, ARTICLE_21],
  ['ka', 'Parts of 17.7–42 GHz', KA_BANDS, 1000, { 5: -115, 25: -105 }, cfr('(c), (p), (s), (t)')],
  ['ka-ngso', '18.8–19.3 GHz, non-GSO', [[18.8, 19.3]], 1000, { 5: -115, 25: -105 }, cfr('(e)')],
  ['q-ngso', '37.5–40 GHz, non-GSO', [[37.5, 40]], 1000, { 5: -120, 25: -105 }, cfr('(r)(2)')],
  ['q-gso', '37.5–40 GHz, GSO', [[37.5, 40]], 1000, { 5: -127, 20: -107, 25: -105 }, both('(q)(2)')],
  ['v-gso', '40.5–42 GHz, GSO', [[40.5, 42]], 1000, { 5: -120, 15: -110, 25: -105 }, both('(u)')],
];

export const PFD_MASKS: ListedPfdMask[] = ROWS.map(
  ([id, name, bandsGHz, referenceBandwidthKHz, limits, source]) => ({
    id,
    name,
    source,
    bandsGHz,
    referenceBandwidthKHz,
    points: Object.entries(limits).map(([elevationDeg, limitDbwPerM2]) => ({
      elevationDeg: Number(elevationDeg),
      limitDbwPerM2,
    })),
    firstPoint: id === 'ka-ngso' ? 'crowded' : 'plain',
  }),
);

export function coversFrequency({ bandsGHz }: ListedPfdMask, frequencyGHz: number): boolean {
  return bandsGHz.some(([low, high]) => frequencyGHz >= low && frequencyGHz <= high);
}

/** X of 47 CFR § 25.208(e). It was drawn up for hundreds of satellites, and is 70 dB at 4,408. */
export function crowdingDb(satelliteCount: number): number {
  if (satelliteCount <= 50) return 0;
  return satelliteCount <= 288 ? (5 / 119) * (satelliteCount - 50) : (satelliteCount + 402) / 69;
}

/** A mask, applied to the flat emission of one system. */
export class PfdLimit {
  /** From a density per hertz to the flux in the reference bandwidth. */
  readonly bandwidthDbHz: number;
  private readonly elevationsDeg: number[];
  private readonly limitsDbwPerM2: number[];

  constructor(mask: PfdMask, satelliteCount: number, emissionBandwidthMHz: number) {
    this.limitsDbwPerM2 = mask.points.map(({ limitDbwPerM2 }) => limitDbwPerM2);
    if (mask.firstPoint === 'crowded') this.limitsDbwPerM2[0] -= crowdingDb(satelliteCount);
    this.elevationsDeg = mask.points.map(({ elevationDeg }) => elevationDeg);
    this.bandwidthDbHz = toDb(
      Math.min(1e3 * mask.referenceBandwidthKHz, 1e6 * emissionBandwidthMHz),
    );
  }

  limitDbwPerM2(elevationDeg: number): number {
    requireRange('The angle of arrival', elevationDeg, 0, 90);
    return interpolate(this.elevationsDeg, this.limitsDbwPerM2, elevationDeg);
  }

  /** Positive if the limit is met. */
  marginDb(elevationDeg: number, pfdDbwPerM2Hz: number): number {
    return this.limitDbwPerM2(elevationDeg) - pfdDbwPerM2Hz - this.bandwidthDbHz;
  }
}
