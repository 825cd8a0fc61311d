// The ground that each study needs, for fetching tiles.
import { cosDeg, wrap180 } from '../../physics/angles.ts';
import { courseBetween, Geodesic, type Place } from '../../physics/terrain/geodesic.ts';
import { type Bounds, METRES_PER_DEG } from '../../physics/terrain/height-grid.ts';
import { MapGrid } from '../../physics/terrain/map-grid.ts';
import type { HorizonValues } from '../horizon/fields.ts';
import type { PathValues } from '../terrain-path/fields.ts';
import type { ZoneValues } from '../zone/fields.ts';
import { transmitterPlace } from './link.ts';

export type GroundValues = PathValues | ZoneValues | HorizonValues;

/** Along a path, a box of this half-width is taken every so often. */
const PATH_MARGIN_M = 1000;

/** A degree is up to 0.6 % shorter than the mean. */
const SPARE = 1.01;

function around({ latitudeDeg, longitudeDeg }: Place, radiusM: number): Bounds {
  const northDeg = (SPARE * radiusM) / METRES_PER_DEG;
  const eastDeg = northDeg / cosDeg(Math.min(89, Math.abs(latitudeDeg) + northDeg));
  return {
    southDeg: latitudeDeg - northDeg,
    northDeg: latitudeDeg + northDeg,
    westDeg: wrap180(longitudeDeg) - eastDeg,
    eastDeg: wrap180(longitudeDeg) + eastDeg,
  };
}

function alongPath(values: PathValues): Bounds[] {
  const { distanceM, bearingDeg } = courseBetween(values.site, transmitterPlace(values));
  const line = new Geodesic(values.site, bearingDeg);
  const count = Math.ceil((distanceM + (values.stepM ?? 0)) / PATH_MARGIN_M) + 1;
  return Array.from({ length: count }, (_, at) =>
    around(line.at(at * PATH_MARGIN_M), PATH_MARGIN_M),
  );
}

export function neededAreas(values: GroundValues): Bounds[] {
  if ('rangeKm' in values) return [around(values.site, 1000 * values.rangeKm)];
  return 'map' in values ? [new MapGrid(values.site, values.map).bounds(1)] : alongPath(values);
}
