import { EARTH_RADIUS_KM } from '../../physics/constants.ts';
import { earthFixedState } from '../../physics/orbits/look.ts';
import { shellSize } from '../../physics/orbits/walker.ts';
import { norm } from '../../physics/vector.ts';
import type { OpenConstellation } from './fleets.ts';

export interface ConstellationPreview {
  /** Earth-fixed x, y and z in turn: a group for each shell, or one for a file. */
  groupsKm: Float32Array[];
  /** Of the furthest satellite. */
  radiusKm: number;
}

/** Of a larger constellation, every so many satellites are shown. */
const MAX_DOTS = 20_000;

/** A constellation at its epoch. */
export function previewOf({ constellation, fleet }: OpenConstellation): ConstellationPreview {
  const members = fleet.membersAt(fleet.epochUnixS);
  const sizes =
    constellation.kind === 'shells' ? constellation.shells.map(shellSize) : [members.length];
  const stride = Math.ceil(members.length / MAX_DOTS);
  let radiusKm = EARTH_RADIUS_KM;
  let first = 0;
  const groupsKm = sizes.map((size) => {
    const positionsKm: number[] = [];
    for (let place = first; place < first + size; place += stride) {
      const state = earthFixedState(fleet.orbit(members[place]), fleet.epochUnixS);
      if (!state) continue;
      positionsKm.push(...state.positionKm);
      radiusKm = Math.max(radiusKm, norm(state.positionKm));
    }
    first += size;
    return Float32Array.from(positionsKm);
  });
  return { groupsKm, radiusKm };
}
