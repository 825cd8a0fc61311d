// Turns sources and wavefronts into the terms of the visibility sum. Phases are formed and reduced
// here, in float64.
import { SPEED_OF_LIGHT_M_S } from '../physics/constants.ts';
import type { Channel } from '../physics/interferometry/beam.ts';
import type { Wavefront } from '../physics/interferometry/near-field.ts';
import {
  directionCosines,
  fluxAtJy,
  type Source,
  SOURCE_SHAPES,
  taperRows,
} from '../physics/interferometry/sources.ts';
import type { Equatorial } from '../physics/sky/celestial.ts';
import type { Vec3 } from '../physics/vector.ts';
import type { VisibilityBatch } from './visibility-batch.ts';
import { TERM_PLANES } from './visibility-sum-input.ts';

/** A source as the array sees it. */
export interface BeamedSource {
  source: Source;
  lmn: Vec3;
  taper: number[];
  /** For each channel, the root of its apparent flux density. */
  amplitudes: Float64Array;
}

/** One emitter over a part of an integration. A sample has the same wavefront at both ends. */
export interface Segment {
  start: Wavefront;
  end: Wavefront;
  /** Its share of the integration. */
  weight: number;
  eirpWPerHz: number[];
}

/** Where the sums of one integration go: a plane for each channel, from `firstPlane` on. */
export interface Destination {
  batch: VisibilityBatch;
  channels: Channel[];
  values: Float64Array;
  firstPlane: number;
}

/** Under 1e−15 Jy from a metre away. Less would fill float32 with slow subnormal numbers. */
const MIN_EIRP_W_PER_HZ = 1e-40;

function fraction(turns: number): number {
  return turns - Math.floor(turns + 0.5);
}

export function beamSources(
  sources: Source[],
  centre: Equatorial,
  channels: Channel[],
): BeamedSource[] {
  return sources.map((source) => {
    const lmn = directionCosines(source, centre);
    const squaredChord = lmn[0] ** 2 + lmn[1] ** 2 + (lmn[2] - 1) ** 2;
    const amplitudes = Float64Array.from(
      channels,
      ({ frequencyHz, voltage }) =>
        Math.sqrt(fluxAtJy(source, frequencyHz)) * voltage(squaredChord),
    );
    return { source, lmn, taper: taperRows(source), amplitudes };
  });
}

function writeSources(
  terms: Float64Array,
  start: number,
  sources: BeamedSource[],
  uvwM: Vec3[],
  [channel, perMetre]: [index: number, wavelengthsPerMetre: number],
): void {
  const count = uvwM.length;
  for (const { source, lmn, taper, amplitudes } of sources) {
    const isPoint = source.shape === 'point';
    const [l, m, n] = lmn;
    for (let antenna = 0, at = start; antenna < count; antenna++, at++) {
      const u = uvwM[antenna][0] * perMetre;
      const v = uvwM[antenna][1] * perMetre;
      terms[at] = amplitudes[channel];
      terms[at + count] = fraction(u * l + v * m + uvwM[antenna][2] * perMetre * (n - 1));
      terms[at + 2 * count] = isPoint ? 0 : taper[0] * u + taper[1] * v;
      terms[at + 3 * count] = isPoint ? 0 : taper[2] * u + taper[3] * v;
    }
    start += TERM_PLANES * count;
  }
}

/** `uvwM` is that of each antenna. */
export async function addSky(
  to: Destination,
  sources: BeamedSource[],
  uvwM: Vec3[],
): Promise<void> {
  const { batch, channels, values, firstPlane } = to;
  for (const shape of SOURCE_SHAPES) {
    const ofShape = sources.filter(({ source }) => source.shape === shape);
    for (let first = 0; first < ofShape.length; first += batch.maxRunTerms) {
      const run = ofShape.slice(first, first + batch.maxRunTerms);
      for (const [channel, { frequencyHz }] of channels.entries()) {
        const start = await batch.reserve(shape, run.length, values, firstPlane + channel);
        writeSources(batch.terms, start, run, uvwM, [channel, frequencyHz / SPEED_OF_LIGHT_M_S]);
      }
    }
  }
}

function writeSegments(
  { terms, antennaCount: count }: VisibilityBatch,
  first: number,
  segments: Segment[],
  { frequencyHz, voltage }: Channel,
  channel: number,
): void {
  const turnsPerMetre = -frequencyHz / SPEED_OF_LIGHT_M_S;
  // A segment mostly starts where the last one ended, so the beam need be looked up only once.
  const endFields = new Array<number>(count).fill(0);
  let lastEnd: Wavefront | null = null;
  for (const { start, end, weight, eirpWPerHz } of segments) {
    const root = Math.sqrt(weight * eirpWPerHz[channel]);
    for (let antenna = 0, at = first; antenna < count; antenna++, at++) {
      const before =
        start === lastEnd
          ? endFields[antenna]
          : start.spreads[antenna] * voltage(start.squaredChords[antenna]);
      const after =
        end === start ? before : end.spreads[antenna] * voltage(end.squaredChords[antenna]);
      endFields[antenna] = after;
      const startTurns = turnsPerMetre * start.pathsM[antenna];
      const endTurns = turnsPerMetre * end.pathsM[antenna];
      terms[at] = (root * (before + after)) / 2;
      terms[at + count] = fraction((startTurns + endTurns) / 2);
      terms[at + 2 * count] = endTurns - startTurns;
      terms[at + 3 * count] = root * (after - before);
    }
    lastEnd = end;
    first += TERM_PLANES * count;
  }
}

async function addSegmentRun(to: Destination, segments: Segment[]): Promise<void> {
  const { batch, channels, values, firstPlane } = to;
  const kind = segments.every(({ start, end }) => start === end) ? 'point' : 'swept';
  for (const [index, channel] of channels.entries()) {
    const heard = segments.filter(({ eirpWPerHz }) => eirpWPerHz[index] > MIN_EIRP_W_PER_HZ);
    if (heard.length === 0) continue;
    const start = await batch.reserve(kind, heard.length, values, firstPlane + index);
    writeSegments(batch, start, heard, channel, index);
  }
}

/** Takes the segments a run at a time, so that they need never all exist at once. */
export async function addInterference(to: Destination, segments: Iterable<Segment>): Promise<void> {
  let run: Segment[] = [];
  for (const segment of segments) {
    run.push(segment);
    if (run.length < to.batch.maxRunTerms) continue;
    await addSegmentRun(to, run);
    run = [];
  }
  await addSegmentRun(to, run);
}
