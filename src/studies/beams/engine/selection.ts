// The links of one instant: as they are for most pointings, and where avoidance changes them.
import { type Bars, barredPairs } from '../../../physics/beams/avoidance.ts';
import type { Matching, PairTest } from '../../../physics/beams/matching.ts';
import { angleBetweenDeg, scale, subtract, type Vec3 } from '../../../physics/vector.ts';
import type { Moment } from './batches.ts';
import type { Service } from './model.ts';

export interface Selection {
  /** The cells of each of the batch's satellites. */
  cells: number[][];
  /** For each set of pointings that differs, the satellites whose cells may have changed. */
  detours: { pointings: number[]; cells: Map<number, number[]> }[];
}

const NOTHING_BARRED: PairTest = () => false;

/** Moves away the beams that lie too close to one that is aimed at the station. */
function keepGuardAngle(
  matching: Matching,
  { aimed, ground }: Service,
  { positionsKm }: Moment,
  isAvoided: PairTest,
): void {
  if (!aimed || aimed.guardAngleDeg === 0) return;
  const guarded = new Map<number, Vec3>();
  const isBarred: PairTest = (cell, satellite) => {
    if (isAvoided(cell, satellite)) return true;
    const positionKm = guarded.get(satellite);
    if (!positionKm || cell === aimed.cell) return false;
    const axis = subtract(ground.positionsKm[cell], positionKm);
    return angleBetweenDeg(axis, scale(positionKm, -1)) < aimed.guardAngleDeg;
  };
  // The beams that this frees may draw the station's cell to another satellite.
  for (;;) {
    const servers = matching.satellitesOf(aimed.cell).filter((server) => !guarded.has(server));
    if (servers.length === 0) return;
    for (const server of servers) guarded.set(server, positionsKm[server] ?? [0, 0, 0]);
    matching.bar(servers, isBarred);
  }
}

export function selectLinks(
  matching: Matching,
  service: Service,
  moment: Moment,
  cones: Bars[],
): Selection {
  const plain = matching.tryOut((touched) => {
    keepGuardAngle(matching, service, moment, NOTHING_BARRED);
    return { touched, cells: moment.spans.map((_, satellite) => matching.cellsOf(satellite)) };
  });

  const isProtected = service.avoidance?.isProtected ?? [];
  const detours: Selection['detours'] = [];
  for (const bars of cones) {
    const satellites = [...bars.silent, ...bars.restricted];
    const isBarred = barredPairs(bars, isProtected);
    // Barring pairs that are not linked leaves a stable matching as it is.
    const isAtOdds = (satellite: number): boolean =>
      plain.touched.has(satellite) ||
      plain.cells[satellite].some((cell) => isBarred(cell, satellite));
    if (!satellites.some(isAtOdds)) continue;

    const cells = matching.tryOut((touched) => {
      matching.bar(satellites, isBarred);
      keepGuardAngle(matching, service, moment, isBarred);
      const changed = [...touched, ...plain.touched];
      return new Map(changed.map((satellite) => [satellite, matching.cellsOf(satellite)]));
    });
    detours.push({ pointings: bars.pointings, cells });
  }
  return { cells: plain.cells, detours };
}
