/** A value for each path, or one for all. */
export type PerPath = number | ArrayLike<number>;

/** The surface that each path crosses. */
export type PathZones = Record<
  'beta0Percent' | 'dlmKm' | 'seaFraction' | 'txCoastKm' | 'rxCoastKm',
  PerPath
>;

/**
 * Paths from one fixed end. Each runs over the first heights of a ray, which are a step apart,
 * and then on to its own end.
 */
export interface RayPaths extends PathZones {
  count: number;
  /** The rays, back to back. Each starts with the ground at the fixed end. */
  heightsM: Float32Array | Float64Array;
  /** Where the path's ray starts. Paths of one ray should follow each other. */
  start: PerPath;
  /** The points between its ends: at least one. */
  innerCount: PerPath;
  stepKm: PerPath;
  /** Its length, in steps. */
  steps: PerPath;
  /** At its far end. */
  groundM: PerPath;
}
