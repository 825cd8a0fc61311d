// Rays through the uniform shells of ITU-R P.676 Annex 1, on a spherical Earth. A ray is straight
// within a shell, and n r cos(elevation) is the same all along it.
import { atan2Deg, cosDeg, DEG_PER_RAD, sinDeg } from '../angles.ts';
import { bisect } from '../bisect.ts';
import { InputError, requireRange } from '../errors.ts';
import { refractivity } from './air.ts';
import { type AirProfile, TOP_KM } from './profiles.ts';

const MEAN_RADIUS_KM = 6371;
const MAX_SITE_HEIGHT_KM = 99;

/** A ray that cannot enter this depth of shells is caught in a duct, not at a join of the profile. */
const DUCT_DEPTH_KM = 0.005;
const DESCENT_STEP_KM = 0.05;

interface Shells {
  /** One more than there are shells. */
  edgesKm: number[];
  refractiveIndices: number[];
}

export interface Ray {
  /** The height at the antenna and after each shell. */
  heightsKm: number[];
  /** Within each shell. */
  lengthsKm: number[];
  /** The angle at the Earth's centre between the antenna and each of `heightsKm`. */
  centralAnglesRad: number[];
  /** How close to the Earth's centre the ray's straight continuation in vacuum would pass. */
  invariantKm: number;
}

function refractiveIndex(profile: AirProfile, heightKm: number): number {
  return 1 + 1e-6 * refractivity(profile.airAt(heightKm));
}

/** They start at 10 cm and grow by 1 % each, so that a level ray is resolved where it starts. */
function shellsBetween(profile: AirProfile, baseKm: number, topKm: number): Shells {
  const shells: Shells = { edgesKm: [baseKm], refractiveIndices: [] };
  for (let index = 0; shells.edgesKm[index] < topKm; index++) {
    const edgeKm = Math.min(topKm, shells.edgesKm[index] + 1e-4 * Math.exp(index / 100));
    shells.refractiveIndices.push(refractiveIndex(profile, (shells.edgesKm[index] + edgeKm) / 2));
    shells.edgesKm.push(edgeKm);
  }
  return shells;
}

/** Along a straight line, the distance from its lowest point to a height. */
function reachKm(impactKm: number, heightKm: number): number {
  const radiusKm = MEAN_RADIUS_KM + heightKm;
  return Math.sqrt(Math.max(0, (radiusKm - impactKm) * (radiusKm + impactKm)));
}

function ascend({ edgesKm, refractiveIndices }: Shells, elevationDeg: number): Ray {
  const invariantKm = refractiveIndices[0] * (MEAN_RADIUS_KM + edgesKm[0]) * cosDeg(elevationDeg);
  const ray: Ray = { heightsKm: edgesKm, lengthsKm: [], centralAnglesRad: [0], invariantKm };
  let barredKm = 0;
  for (let shell = 0; shell < refractiveIndices.length; shell++) {
    const impactKm = invariantKm / refractiveIndices[shell];
    const nearKm = reachKm(impactKm, edgesKm[shell]);
    const farKm = reachKm(impactKm, edgesKm[shell + 1]);
    if (farKm === 0) barredKm += edgesKm[shell + 1] - edgesKm[shell];
    const angleRad = Math.atan(
      (impactKm * (farKm - nearKm)) / (impactKm * impactKm + farKm * nearKm),
    );
    ray.lengthsKm.push(farKm - nearKm);
    ray.centralAnglesRad.push(ray.centralAnglesRad[shell] + angleRad);
  }
  if (barredKm > DUCT_DEPTH_KM) {
    throw new InputError('So much water vapour traps a low ray in a duct. Give less water vapour.');
  }
  return ray;
}

/** Joins two level rays from the turning point: back up to the antenna, and on to the top. */
function joinAtTurn(back: Ray, onward: Ray): Ray {
  const turnRad = back.centralAnglesRad[back.lengthsKm.length];
  return {
    heightsKm: [...back.heightsKm.toReversed(), ...onward.heightsKm.slice(1)],
    lengthsKm: [...back.lengthsKm.toReversed(), ...onward.lengthsKm],
    centralAnglesRad: [
      ...back.centralAnglesRad.map((angleRad) => turnRad - angleRad).reverse(),
      ...onward.centralAnglesRad.slice(1).map((angleRad) => turnRad + angleRad),
    ],
    invariantKm: onward.invariantKm,
  };
}

/** The rays from one site to the top of the atmosphere, or to a target within it. */
export class RayTracer {
  readonly #profile: AirProfile;
  readonly #siteKm: number;
  readonly #targetKm: number | null;
  readonly #topKm: number;
  readonly #shells: Shells;

  /** A target height of null is a star. */
  constructor(profile: AirProfile, siteHeightKm: number, targetHeightKm: number | null = null) {
    requireRange('siteHeightKm', siteHeightKm, 0, MAX_SITE_HEIGHT_KM);
    if (
      targetHeightKm !== null &&
      !(targetHeightKm > siteHeightKm && Number.isFinite(targetHeightKm))
    ) {
      throw new InputError(`The target must be above the site; got ${targetHeightKm} km.`);
    }
    this.#profile = profile;
    this.#siteKm = siteHeightKm;
    this.#targetKm = targetHeightKm;
    this.#topKm = Math.min(TOP_KM, targetHeightKm ?? TOP_KM);
    this.#shells = shellsBetween(profile, siteHeightKm, this.#topKm);
  }

  #levelInvariantKm(heightKm: number): number {
    return refractiveIndex(this.#profile, heightKm) * (MEAN_RADIUS_KM + heightKm);
  }

  #heightsBelowKm(): number[] {
    const count = Math.ceil(this.#siteKm / DESCENT_STEP_KM);
    return Array.from({ length: count }, (_, step) =>
      Math.max(0, this.#siteKm - (step + 1) * DESCENT_STEP_KM),
    );
  }

  /** The apparent elevation of the lowest ray that clears sea level. */
  lowestElevationDeg(): number {
    const ownKm = this.#levelInvariantKm(this.#siteKm);
    const leastKm = Math.min(
      ownKm,
      ...this.#heightsBelowKm().map((heightKm) => this.#levelInvariantKm(heightKm)),
    );
    // A hair higher, so that rounding does not put this very ray into the ground.
    return Math.min(0, 1e-7 - Math.acos(leastKm / ownKm) * DEG_PER_RAD);
  }

  /** From an apparent elevation. Refuses a ray that meets sea level. */
  trace(elevationDeg: number): Ray {
    requireRange('elevationDeg', elevationDeg, -90, 90);
    if (elevationDeg >= 0) return ascend(this.#shells, elevationDeg);

    const invariantKm = this.#levelInvariantKm(this.#siteKm) * cosDeg(elevationDeg);
    const hasTurned = (heightKm: number): boolean =>
      this.#levelInvariantKm(heightKm) <= invariantKm;
    const belowKm = this.#heightsBelowKm().find(hasTurned);
    if (belowKm === undefined) {
      const lowestDeg = Math.ceil(100 * this.lowestElevationDeg()) / 100;
      throw new InputError(
        `A ray at ${elevationDeg}° meets the ground. From this height the elevation must be from ${lowestDeg}° to 90°.`,
      );
    }
    const turnKm = bisect(hasTurned, Math.min(this.#siteKm, belowKm + DESCENT_STEP_KM), belowKm);
    const levelRayTo = (topKm: number): Ray =>
      ascend(shellsBetween(this.#profile, turnKm, topKm), 0);
    return joinAtTurn(levelRayTo(this.#siteKm), levelRayTo(this.#topKm));
  }

  /** The straight-line elevation of the target that a ray of this tracer reaches. */
  geometricElevationDeg({ centralAnglesRad, invariantKm }: Ray): number {
    const slantDeg = (heightKm: number): number =>
      atan2Deg(reachKm(invariantKm, heightKm), invariantKm);
    const exitDeg = centralAnglesRad[centralAnglesRad.length - 1] * DEG_PER_RAD;
    if (this.#targetKm === null) return slantDeg(this.#topKm) - exitDeg;
    const centralDeg = exitDeg + slantDeg(this.#targetKm) - slantDeg(this.#topKm);
    const radiusKm = MEAN_RADIUS_KM + this.#targetKm;
    return atan2Deg(
      radiusKm * cosDeg(centralDeg) - (MEAN_RADIUS_KM + this.#siteKm),
      radiusKm * sinDeg(centralDeg),
    );
  }

  /** Where the target is seen. Refuses one that is hidden even from the lowest ray. */
  apparentElevationDeg(geometricElevationDeg: number): number {
    const reachedDeg = (elevationDeg: number): number =>
      this.geometricElevationDeg(this.trace(elevationDeg));
    const lowDeg = geometricElevationDeg >= reachedDeg(0) ? 0 : this.lowestElevationDeg();
    requireRange(
      'The geometric elevation',
      geometricElevationDeg,
      Math.floor(1e4 * reachedDeg(lowDeg)) / 1e4,
      90,
    );
    return bisect((elevationDeg) => reachedDeg(elevationDeg) >= geometricElevationDeg, lowDeg, 90);
  }
}

/** The distance along sea level that an angle at the Earth's centre spans. */
export function groundDistanceKm(centralAngleRad: number): number {
  return MEAN_RADIUS_KM * centralAngleRad;
}

/** The height of a line that leaves the site unbent, at an angle from it at the Earth's centre. */
export function straightHeightKm(
  siteHeightKm: number,
  elevationDeg: number,
  centralAngleRad: number,
): number {
  const impactKm = (MEAN_RADIUS_KM + siteHeightKm) * cosDeg(elevationDeg);
  return impactKm / cosDeg(elevationDeg + centralAngleRad * DEG_PER_RAD) - MEAN_RADIUS_KM;
}
