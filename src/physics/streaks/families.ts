// The satellites of a designed shell differ only in node and anomaly. Near the Earth, SGP4 moves
// them all alike, so one of them tells where the others are.
import { RAD_PER_DEG } from '../angles.ts';
import type { ElementSet } from '../orbits/elements.ts';
import type { Fleet } from '../orbits/fleet.ts';

export interface Plane {
  /** East of the leader's node. */
  nodeDeg: number;
  members: number[];
  /** How far each is ahead of the leader. */
  phasesRad: number[];
}

/** A real satellite is a family of one. */
export interface Family {
  leader: number;
  elements: ElementSet;
  planes: Plane[];
}

const familiesByMembers = new WeakMap<number[], { fleet: Fleet; families: Family[] }>();

function areAlike(a: ElementSet, b: ElementSet): boolean {
  return (
    a.epochUnixS === b.epochUnixS &&
    a.meanMotionRevPerDay === b.meanMotionRevPerDay &&
    a.eccentricity === b.eccentricity &&
    a.inclinationDeg === b.inclinationDeg &&
    a.argPerigeeDeg === b.argPerigeeDeg &&
    a.bstarPerEarthRadius === b.bstarPerEarthRadius
  );
}

/** Only neighbours in the list are joined. The answer is kept for as long as `members` lives. */
export function familiesOf(fleet: Fleet, members: number[]): Family[] {
  const kept = familiesByMembers.get(members);
  if (kept?.fleet === fleet) return kept.families;

  const families: Family[] = [];
  for (const member of members) {
    const elements = fleet.elements(member);
    let family = families.at(-1);
    if (!family || !areAlike(family.elements, elements)) {
      families.push((family = { leader: member, elements, planes: [] }));
    }
    const nodeDeg = elements.raanDeg - family.elements.raanDeg;
    let plane = family.planes.at(-1);
    if (plane?.nodeDeg !== nodeDeg)
      family.planes.push((plane = { nodeDeg, members: [], phasesRad: [] }));
    plane.members.push(member);
    plane.phasesRad.push((elements.meanAnomalyDeg - family.elements.meanAnomalyDeg) * RAD_PER_DEG);
  }
  familiesByMembers.set(members, { fleet, families });
  return families;
}
