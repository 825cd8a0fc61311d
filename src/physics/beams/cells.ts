// Which cells take part in a study.
import type { Place } from '../terrain/geodesic.ts';
import { apogeeKm, type BeltOutline } from './belts.ts';
import { centralAngleDeg, greatCircleKm, KM_PER_DEG, verticalOf } from './sphere.ts';

export type CellStatus = 'kept' | 'outOfReach' | 'beyondLatitude' | 'masked' | 'excluded';

export interface Coverage {
  /** Only cells within this of the station can be served from above its horizon. */
  reachKm: number;
  latitudeLimitDeg: number;
}

/** The cells about the station: those within `rings` of its cell or, without that, a radius. */
export interface Zone {
  radiusKm: number;
  rings: number | null;
}

export interface CellSurvey {
  /** The nearest to the station, whether it is kept or not. */
  stationCell: number;
  distancesKm: number[];
  statuses: CellStatus[];
}

/** Geodetic latitudes run a little ahead of geocentric ones. */
const FLATTENING_MARGIN_DEG = 1;

export function coverageOf(belts: BeltOutline[]): Coverage {
  let [reachDeg, latitudeDeg] = [0, 0];
  for (const belt of belts) {
    const servedDeg = centralAngleDeg(apogeeKm(belt), belt.minElevationDeg);
    const highestDeg = Math.min(belt.inclinationDeg, 180 - belt.inclinationDeg);
    reachDeg = Math.max(reachDeg, centralAngleDeg(apogeeKm(belt), 0) + servedDeg);
    latitudeDeg = Math.max(latitudeDeg, highestDeg + servedDeg + FLATTENING_MARGIN_DEG);
  }
  return { reachKm: KM_PER_DEG * reachDeg, latitudeLimitDeg: Math.min(90, latitudeDeg) };
}

/** `isLand` is null where the sea is served too. */
export function surveyCells(
  places: Place[],
  station: Place,
  coverage: Coverage,
  isLand: ((place: Place) => boolean) | null,
): CellSurvey {
  const vertical = verticalOf(station);
  const distancesKm = places.map((place) => greatCircleKm(vertical, verticalOf(place)));
  let stationCell = 0;
  const statuses = places.map((place, cell): CellStatus => {
    if (distancesKm[cell] < distancesKm[stationCell]) stationCell = cell;
    if (distancesKm[cell] > coverage.reachKm) return 'outOfReach';
    if (Math.abs(place.latitudeDeg) > coverage.latitudeLimitDeg) return 'beyondLatitude';
    return isLand && !isLand(place) ? 'masked' : 'kept';
  });
  return { stationCell, distancesKm, statuses };
}

export function isInZone({ radiusKm, rings }: Zone, distanceKm: number, ring: number): boolean {
  return rings === null ? distanceKm <= radiusKm : ring <= rings;
}

/** The statuses once a quiet zone, if there is one, has taken its cells. */
export function excludeZone(
  { statuses, distancesKm }: CellSurvey,
  zone: Zone | null,
  rings: number[],
): CellStatus[] {
  if (!zone) return statuses;
  return statuses.map((status, cell) =>
    status === 'kept' && isInZone(zone, distancesKm[cell], rings[cell]) ? 'excluded' : status,
  );
}
