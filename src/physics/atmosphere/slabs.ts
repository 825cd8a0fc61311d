// Absorption changes smoothly with height between the joins of a profile. So it is computed at the
// three Gauss–Legendre nodes of some forty slabs, and interpolated to the 900 shells of a ray.
import { requireRange } from '../errors.ts';
import { type AirProfile, TOP_KM } from './profiles.ts';

export interface Slab {
  baseKm: number;
  topKm: number;
  nodesKm: number[];
}

const NODE_OFFSETS = [-Math.sqrt(0.6), 0, Math.sqrt(0.6)];
export const NODE_WEIGHTS = [5 / 18, 8 / 18, 5 / 18];

/** Thin at the antenna, whence an opaque sky's brightness comes, and wherever there is water. */
function thicknessKm(heightKm: number, siteHeightKm: number): number {
  const nearSiteKm = 0.02 + 0.5 * Math.abs(heightKm - siteHeightKm);
  return Math.min(nearSiteKm, heightKm < siteHeightKm ? 0.6 : 1 + 0.12 * heightKm);
}

/** From the site outwards, either up or down, as far as `endKm`. */
function slabsFromSite({ joinsKm }: AirProfile, siteHeightKm: number, endKm: number): Slab[] {
  requireRange('siteHeightKm', siteHeightKm, 0, TOP_KM);
  const direction = Math.sign(endKm - siteHeightKm);
  const slabs: Slab[] = [];
  for (let nearKm = siteHeightKm; nearKm !== endKm;) {
    const stepKm = nearKm + direction * thicknessKm(nearKm, siteHeightKm);
    const stopsKm = [
      stepKm,
      endKm,
      ...joinsKm.filter((joinKm) => direction * (joinKm - nearKm) > 0),
    ];
    const farKm = direction > 0 ? Math.min(...stopsKm) : Math.max(...stopsKm);
    const [baseKm, topKm] = direction > 0 ? [nearKm, farKm] : [farKm, nearKm];
    const nodesKm = NODE_OFFSETS.map((offset) => (baseKm + topKm + offset * (topKm - baseKm)) / 2);
    slabs.push({ baseKm, topKm, nodesKm });
    nearKm = farKm;
  }
  return slabs;
}

export function slabsAbove(profile: AirProfile, siteHeightKm: number): Slab[] {
  return slabsFromSite(profile, siteHeightKm, TOP_KM);
}

/** From sea level up to the site. */
export function slabsBelow(profile: AirProfile, siteHeightKm: number): Slab[] {
  return slabsFromSite(profile, siteHeightKm, 0).reverse();
}
