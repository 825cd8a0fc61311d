// What one of the two stations sees at a step.
import { cosDeg, sinDeg } from '../../physics/angles.ts';
import type { GeoArc } from '../../physics/link/geo-arc.ts';
import { eligibleAt } from '../../physics/link/tracking.ts';
import { type Direction, directionOf, localPositionKm } from '../../physics/sky/site.ts';
import { add, cross, scale, subtract, unit, type Vec3 } from '../../physics/vector.ts';
import type { Role } from './measures.ts';
import { type Moment, satelliteName, type Scene } from './scene.ts';

interface SeenSatellite extends Direction {
  name: string;
  role: Role;
  isInUse: boolean;
}

export interface SkyView {
  /** Those that their own system could use, and that are above this station's horizon. */
  satellites: SeenSatellite[];
  arc: Direction[];
  /** The pieces of the line outside which this station may use a satellite. */
  limits: Direction[][];
  fixedAim: Direction | null;
}

const CAP_TURNS_DEG = Array.from({ length: 37 }, (_, place) => 5 * place);

/** A point of the outline that is this much nearer to another part of the arc lies inside it. */
const OUTLINE_TOLERANCE_DEG = 0.05;

/** Along one side of the arc and round its end, at a fixed angle from it. */
function halfOutline(points: Vec3[], angleDeg: number): Vec3[] {
  return points.flatMap((point, place) => {
    const isLast = place === points.length - 1;
    const chord = isLast ? subtract(point, points[place - 1]) : subtract(points[place + 1], point);
    const side = unit(cross(point, chord));
    const ahead = cross(side, point);
    return (isLast ? CAP_TURNS_DEG : [0]).map((turnDeg) => {
      const outward = add(scale(side, cosDeg(turnDeg)), scale(ahead, sinDeg(turnDeg)));
      return add(scale(point, cosDeg(angleDeg)), scale(outward, sinDeg(angleDeg)));
    });
  });
}

function exclusionOutline(arc: GeoArc, angleDeg: number): Direction[][] {
  if (angleDeg === 0 || arc.points.length === 0) return [];
  const pieces: Direction[][] = [[]];
  for (const points of [arc.points, arc.points.toReversed()]) {
    for (const point of halfOutline(points, angleDeg)) {
      const isOnEdge = (arc.angleDeg(point) ?? 0) > angleDeg - OUTLINE_TOLERANCE_DEG;
      if (isOnEdge && point[2] >= 0) pieces[pieces.length - 1].push(directionOf(point));
      else pieces.push([]);
    }
  }
  return pieces.filter((piece) => piece.length > 1);
}

export function skyViewOf(scene: Scene, step: number, moment: Moment, station: Role): SkyView {
  const { frame, arc } = scene[station].sky;
  const { minElevationDeg, geoExclusionDeg, aim } = scene.values[station];
  const satellites = [scene.victim, scene.interferer].flatMap((party) =>
    eligibleAt(party.sky, step).map((member) => ({
      ...directionOf(localPositionKm(frame, party.sky.satelliteAt(member, step).positionKm)),
      name: satelliteName(party, member),
      role: party.role,
      isInUse: member === moment.members[party.role],
    })),
  );
  const ring = Array.from({ length: 181 }, (_, place) => ({
    azimuthDeg: 2 * place,
    elevationDeg: minElevationDeg,
  }));
  return {
    satellites: satellites.filter(({ elevationDeg }) => elevationDeg > 0),
    arc: arc.points.map(directionOf),
    limits: [ring, ...exclusionOutline(arc, geoExclusionDeg)],
    fixedAim: aim.kind === 'fixed' ? aim : null,
  };
}
