// All that P.452 needs for a receiver at every point of a path, and that depends on neither the
// frequency, nor the antennas, nor the percentage. Any array may be edited before it is used.
import { type Climate, ductingPercent, logLandFactor } from './climate.ts';
import { Geodesic, type Place } from './geodesic.ts';
import type { HeightGrid } from './height-grid.ts';
import type { ClutterClass } from './p452/terminal-clutter.ts';
import { courseOfPath } from './profile.ts';
import { type Gaps, Survey, type Terrain } from './terrain.ts';
import { INLAND, type ZoneRuns, zoneRuns, zonesOfHeights } from './zones.ts';

export interface PathOptions {
  from: Place;
  /** The last point lies up to one step beyond it. */
  to: Place;
  stepM: number;
  /** Averages .hgt heights over a step that is much longer than their spacing, as pycraf does. */
  smooth?: boolean;
  txClutter?: ClutterClass | null;
  rxClutter?: ClutterClass | null;
}

export interface PathData extends ZoneRuns {
  stepM: number;
  bearingDeg: number;
  txClutter: ClutterClass | null;
  gaps: Gaps;
  latitudeDeg: Float64Array;
  longitudeDeg: Float64Array;
  /** Of the point halfway to each point, where its climate is taken. */
  midLatitudeDeg: Float64Array;
  midLongitudeDeg: Float64Array;
  distanceKm: Float64Array;
  heightM: Float64Array;
  backBearingDeg: Float64Array;
  rxClutter: (ClutterClass | null)[];
  deltaN: Float64Array;
  n0: Float64Array;
  beta0Percent: Float64Array;
}

const NOMINAL_ARCSEC_M = 30;
const WIDTH_PER_SIGMA = 2.35;
const WINDOW_SIGMAS = 6;

/** The step of the samples to smooth, or null if these data at this step are left as they are. */
function fineStepM(grid: HeightGrid | null, stepM: number): number | null {
  if (grid?.format !== 'hgt') return null;
  const resolutionM = (NOMINAL_ARCSEC_M * 3600) / grid.rowsPerDeg;
  return stepM > resolutionM / 1.5 ? resolutionM / 3 : null;
}

/** A Gaussian mean of fine samples around each point; `stride` is the step in fine samples. */
function smoothed(fineM: Float64Array, stride: number, count: number): Float64Array {
  const sigma = stride / WIDTH_PER_SIGMA;
  return Float64Array.from({ length: count }, (_, point) => {
    const centre = point * stride;
    const first = Math.max(0, Math.floor(centre - WINDOW_SIGMAS * sigma));
    const last = Math.min(fineM.length - 1, Math.ceil(centre + WINDOW_SIGMAS * sigma));
    let [totalM, totalWeight] = [0, 0];
    for (let index = first; index <= last; index++) {
      const weight = Math.exp(-0.5 * ((index - centre) / sigma) ** 2);
      totalM += weight * fineM[index];
      totalWeight += weight;
    }
    return totalM / totalWeight;
  });
}

export function pathData(terrain: Terrain, climate: Climate, options: PathOptions): PathData {
  const { from, to, stepM, smooth = false, txClutter = null, rxClutter = null } = options;
  const { distanceM, bearingDeg } = courseOfPath(from, to, stepM);
  const line = new Geodesic(from, bearingDeg);
  const count = Math.ceil(distanceM / stepM) + 1;
  const points = Array.from({ length: count }, (_, index) => line.at(index * stepM));
  const each = (read: (index: number) => number): Float64Array =>
    new Float64Array(count).map((_, index) => read(index));

  const survey = new Survey(terrain);
  const fineM = smooth && fineStepM(terrain.gridAt(from.latitudeDeg, from.longitudeDeg), stepM);
  const heightM = fineM
    ? smoothed(survey.along(line, fineM, Math.ceil(distanceM / fineM) + 1), stepM / fineM, count)
    : survey.at(points);

  const distanceKm = each((index) => (index * stepM) / 1000);
  const zone = terrain.hasSea
    ? zonesOfHeights(heightM, stepM / 1000)
    : new Uint8Array(count).fill(INLAND);
  const runs = zoneRuns(distanceKm, zone);
  const middle = (index: number): number => index >> 1;
  const climates = points.slice(0, middle(count) + 1).map(climate);
  const midLatitudeDeg = each((index) => points[middle(index)].latitudeDeg);
  return {
    ...runs,
    stepM,
    bearingDeg,
    txClutter,
    gaps: survey.finish(),
    latitudeDeg: each((index) => points[index].latitudeDeg),
    longitudeDeg: each((index) => points[index].longitudeDeg),
    midLatitudeDeg,
    midLongitudeDeg: each((index) => points[middle(index)].longitudeDeg),
    distanceKm,
    heightM,
    backBearingDeg: each((index) => points[index].backBearingDeg),
    rxClutter: points.map(() => rxClutter),
    deltaN: each((index) => climates[middle(index)].deltaN),
    n0: each((index) => climates[middle(index)].n0),
    beta0Percent: each((index) =>
      ductingPercent(midLatitudeDeg[index], logLandFactor(runs.dtmKm[index], runs.dlmKm[index])),
    ),
  };
}
