// What the writers of visibilities take: a description, then chunks of integrations in order.
import { baselineCount } from '../../physics/interferometry/array.ts';
import type { Visibilities } from '../../physics/interferometry/corrupt.ts';
import type { Source } from '../../physics/interferometry/sources.ts';
import type { Equatorial } from '../../physics/sky/celestial.ts';
import type { Site } from '../../physics/sky/site.ts';
import type { Vec3 } from '../../physics/vector.ts';

export type EmitterKind = 'satellite' | 'circular' | 'ground';

export interface EmitterRecord {
  kind: EmitterKind;
  id: number;
  name: string;
  /** A satellite's two lines; altitude, inclination, node and angle; or latitude, longitude and height. */
  orbit: string[] | number[];
}

export interface Dataset {
  telescope: string;
  centre: Site;
  antennaNames: string[];
  /** ITRF. */
  antennasM: Vec3[];
  dishDiameterM: number;
  autocorrelations: boolean;
  target: Equatorial & { name: string };
  /** The centre of the first integration. */
  startUnixS: number;
  integrationS: number;
  integrationCount: number;
  frequenciesHz: number[];
  channelWidthHz: number;
  sefdJy: number;
  noiseJy: number;
  /** Whether a pipeline is to see the ideal flags as flags. */
  appliesFlags: boolean;
  sources: Source[];
  emitters: EmitterRecord[];
  /** The version of Quiet Sky, and the scenario file that makes these data again. */
  version: string;
  scenarioJson: string;
  /** What is amiss with its inputs. */
  warnings: string[];
}

/** The geometry at evenly spaced samples within integrations. Time is the slowest axis. */
export interface FineTruth {
  timesS: Float64Array;
  /** From the first antenna. */
  antennaUvwM: Float64Array;
  /** Geocentric, on ICRS axes. */
  antennaXyzM: Float64Array;
  emitters: {
    /** By time, antenna and channel, in √Jy. */
    amplitudes: Float64Array;
    xyzM: Float64Array;
    /** By time and antenna. */
    separationsDeg: Float64Array;
  }[];
}

export interface Chunk extends Visibilities {
  /** The index of its first integration. */
  first: number;
  count: number;
  /** By integration and antenna. */
  antennaUvwM: Vec3[][];
  /** By integration, channel and antenna, as re and im. */
  gains: Float64Array;
  fine?: FineTruth;
}

export type Product = Exclude<keyof Visibilities, 'flags'>;

export interface SinkFile {
  write(position: number, bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  close(): Promise<void>;
}

/** Where an export goes: a folder on disk, or memory. */
export interface Sink {
  /** A file of this size, full of zeros. Slashes part the folders of its path. */
  create(path: string, bytes: number): Promise<SinkFile>;
}

export interface ChunkWriter {
  add(chunk: Chunk): Promise<void>;
  finish(): Promise<void>;
}

export async function writeWhole(
  sink: Sink,
  path: string,
  content: Uint8Array<ArrayBuffer> | string,
): Promise<void> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  const file = await sink.create(path, bytes.length);
  await file.write(0, bytes);
  await file.close();
}

/** FITS cards and Zarr's metadata take nothing but ASCII. */
export function asciiJson(value: unknown): string {
  const escaped = (unit: string): string =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escaped);
}

export function baselinesIn({ antennasM, autocorrelations }: Dataset): number {
  return baselineCount(antennasM.length, autocorrelations);
}

/** Natural weights. Without noise, all are 1. */
export function weightOf({ noiseJy }: Dataset): number {
  return noiseJy > 0 ? noiseJy ** -2 : 1;
}

/**
 * From the order integration, channel, row to the order integration, row, channel, in which files
 * hold them. A row is a baseline or an antenna, and each value is `words` numbers.
 */
export function channelsLast(
  values: ArrayLike<number>,
  channelCount: number,
  rowCount: number,
  words: number,
): Float64Array<ArrayBuffer> {
  const turned = new Float64Array(values.length);
  const stride = words * rowCount;
  for (let start = 0, to = 0; start < values.length; start += stride * channelCount) {
    for (let row = 0; row < rowCount; row++) {
      for (let channel = 0, from = start + words * row; channel < channelCount; channel++) {
        for (let word = 0; word < words; word++) turned[to++] = values[from + word];
        from += stride;
      }
    }
  }
  return turned;
}

/** The u, v and w of each baseline in turn, first antenna less second. */
export function baselineUvwM(
  antennaUvwM: ArrayLike<number>,
  { antennasM, autocorrelations }: Dataset,
): Float64Array {
  const words = 3 * antennasM.length;
  const baselines = baselineCount(antennasM.length, autocorrelations);
  const uvwM = new Float64Array((antennaUvwM.length / words) * baselines * 3);
  for (let p = 0, to = 0; p < antennaUvwM.length; p += 3) {
    const end = p - (p % words) + words;
    for (let q = autocorrelations ? p : p + 3; q < end; q += 3) {
      for (let axis = 0; axis < 3; axis++)
        uvwM[to++] = antennaUvwM[p + axis] - antennaUvwM[q + axis];
    }
  }
  return uvwM;
}
