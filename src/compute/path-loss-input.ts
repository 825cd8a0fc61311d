// What the P.452 kernel takes and gives, and how that is laid out for WASM and the GPU.
import type { Model } from '../physics/terrain/p452/model.ts';
import type { PerPath, RayPaths } from '../physics/terrain/ray-paths.ts';

export interface PathLossInput {
  model: Model;
  /** The fixed end's antenna, above the ground. */
  txHeightM: number;
  paths: RayPaths & Record<'rxHeightM' | 'aeKm' | 'n0' | 'gasDbKm', PerPath>;
}

/** wasm/path-loss/layout.ts numbers these three lists in the same order. */
export const PATH_COLUMNS = [
  'start',
  'innerCount',
  'stepKm',
  'steps',
  'groundM',
  'rxHeightM',
  'aeKm',
  'n0',
  'beta0Percent',
  'dlmKm',
  'seaFraction',
  'txCoastKm',
  'rxCoastKm',
  'gasDbKm',
] as const;

export const LOSS_COLUMNS = [
  'lbDb',
  'lb0pDb',
  'lbdDb',
  'lbsDb',
  'lbaDb',
  'thetaTMrad',
  'thetaRMrad',
  'dltKm',
  'dlrKm',
  'lineOfSight',
] as const;

export const MODEL_CONSTANTS = [
  'edition',
  'frequencyGHz',
  'wavelengthM',
  'timePercent',
  'timeDeviate',
  'freeSpaceBaseDb',
  'scatterBaseDb',
  'ductBaseDb',
  'scatterGasDbKm',
  'landAdmittance',
  'seaAdmittance',
] as const;

/** A value for each path. `lineOfSight` is 0 or 1. */
export type PathLosses = Record<(typeof LOSS_COLUMNS)[number], Float32Array | Float64Array>;

export function valueAt(values: PerPath, path: number): number {
  return typeof values === 'number' ? values : values[path];
}

/** The length of a column: whole vectors of four. */
export function strideOf({ paths }: PathLossInput): number {
  return 4 * Math.ceil(paths.count / 4);
}

/** Column after column, each padded with its last value. */
export function packPaths(input: PathLossInput, table: Float32Array): Float32Array {
  const { paths } = input;
  const stride = strideOf(input);
  for (const [column, key] of PATH_COLUMNS.entries()) {
    const values = paths[key];
    const start = column * stride;
    if (typeof values !== 'number') table.set(values, start);
    const fillFrom = typeof values === 'number' ? start : start + paths.count;
    table.fill(valueAt(values, paths.count - 1), fillFrom, start + stride);
  }
  return table;
}

export function packModel({ model }: PathLossInput): number[] {
  return MODEL_CONSTANTS.map((key) => model[key]);
}

/** Copies each column out of the table. */
export function unpackLosses(input: PathLossInput, table: PathLosses['lbDb']): PathLosses {
  const stride = strideOf(input);
  const columns = LOSS_COLUMNS.map((key, column) => [
    key,
    table.slice(column * stride, column * stride + input.paths.count),
  ]);
  return Object.fromEntries(columns) as PathLosses;
}
