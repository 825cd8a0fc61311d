// Rings and axial coordinates about one cell, found by walking from neighbour to neighbour.
import { atan2Deg, chordOf } from '../angles.ts';
import { siteFrame } from '../sky/site.ts';
import type { Place } from '../terrain/geodesic.ts';
import { dot, norm, subtract, type Vec3 } from '../vector.ts';
import { type Axial, HEX_STEPS } from './reuse.ts';
import { KM_PER_DEG, verticalOf } from './sphere.ts';

export interface HexPosition {
  ring: number;
  axial: Axial;
}

/** In nominal spacings: neighbours are at most 1.05 apart, and other cells at least 1.4. */
const NEIGHBOUR_REACH = 1.22;
const SIDES = HEX_STEPS.length;

/** Gives the cells that border on a cell. */
export function neighbourFinder(
  places: Place[],
  nominalSpacingKm: number,
): (cell: number) => number[] {
  const verticals = places.map(verticalOf);
  const reach = chordOf(Math.min(180, (NEIGHBOUR_REACH * nominalSpacingKm) / KM_PER_DEG));
  const side = Math.ceil(2 / reach) + 3;
  const boxOf = (vertical: Vec3): number =>
    vertical.reduce((box, part) => box * side + Math.floor((part + 1) / reach) + 1, 0);
  const boxes = new Map<number, number[]>();
  verticals.forEach((vertical, cell) => {
    const box = boxOf(vertical);
    boxes.set(box, [...(boxes.get(box) ?? []), cell]);
  });
  const moves = [-1, 0, 1];
  const around = moves.flatMap((x) =>
    moves.flatMap((y) => moves.map((z) => (x * side + y) * side + z)),
  );

  return (cell) => {
    const box = boxOf(verticals[cell]);
    const found: number[] = [];
    for (const move of around) {
      for (const other of boxes.get(box + move) ?? []) {
        const isNear = norm(subtract(verticals[other], verticals[cell])) < reach;
        if (isNear && other !== cell) found.push(other);
      }
    }
    return found;
  };
}

/**
 * The tiling cannot close round the grid's twelve five-sided cells. As the walk goes outwards, each
 * leaves its seam on the side away from the start.
 */
export function walkHexagons(
  places: Place[],
  start: number,
  nominalSpacingKm: number,
): HexPosition[] {
  const neighboursOf = neighbourFinder(places, nominalSpacingKm);
  const positions = places.map((): HexPosition => ({ ring: Infinity, axial: [0, 0] }));
  positions[start].ring = 0;

  // Each cell knows one neighbour, and which of its sides faces that one.
  const queue = [{ cell: start, known: neighboursOf(start).at(0) ?? start, knownSide: 0 }];
  for (const { cell, known, knownSide } of queue) {
    const [east, north] = siteFrame({ ...places[cell], heightM: 0 }).toLocal;
    const angleToDeg = (other: number): number => {
      const vertical = verticalOf(places[other]);
      return atan2Deg(dot(vertical, north), dot(vertical, east));
    };
    const { ring, axial } = positions[cell];
    for (const other of neighboursOf(cell)) {
      if (positions[other].ring < Infinity) continue;
      const turns = Math.round((angleToDeg(other) - angleToDeg(known)) / (360 / SIDES));
      const side = (knownSide + turns + SIDES) % SIDES;
      const [q, r] = HEX_STEPS[side];
      positions[other] = { ring: ring + 1, axial: [axial[0] + q, axial[1] + r] };
      queue.push({ cell: other, known: cell, knownSide: (side + SIDES / 2) % SIDES });
    }
  }
  return positions;
}
