// Attenuation and brightness of the clear sky along rays, ITU-R P.676 Annex 1.
import { sum } from '../statistics.ts';
import { Absorber, requireAbsorptionFrequency } from './absorption.ts';
import { dryPressureHpa } from './air.ts';
import { DB_PER_NEPER } from './airmass.ts';
import type { AirProfile } from './profiles.ts';
import { type Ray, RayTracer } from './ray.ts';
import { type Slab, slabsAbove, slabsBelow } from './slabs.ts';

export interface SlantPathOptions {
  profile: AirProfile;
  /** Above sea level. */
  siteHeightKm: number;
  /** Where the rays end. Null, the default, is a star. */
  targetHeightKm?: number | null;
  frequenciesGHz: ArrayLike<number>;
  /** Apparent, at the antenna. */
  elevationsDeg: readonly number[];
}

export interface SlantPath {
  /** The apparent elevation less the target's straight-line one. */
  refractionDeg: number;
  /** Up to 100 km, or to a lower target. */
  pathLengthKm: number;
  /** For each frequency. */
  attenuationDb: Float64Array;
  /**
   * Rayleigh–Jeans equivalent, as it adds to a system temperature, with the cosmic background. Air
   * beyond a target below 100 km is left out.
   */
  brightnessTemperatureK: Float64Array;
}

const COSMIC_BACKGROUND_K = 2.73;
/** Planck's constant over Boltzmann's. */
const KELVIN_PER_GHZ = 0.04799243;

/** Below this opacity of a slab, a Padé form of the exponential is good to 1e−5. */
const THIN_OPACITY = 0.4;
/** What lies behind so little transmission adds under a millikelvin. */
const UNSEEN_TRANSMISSION = 1e-6;

/** For a slab at one frequency: three nodes' absorption, their emission, and the outer ones' difference in radiation. */
const OPTICS_SIZE = 7;

/** A ray's way through one slab. */
interface Crossing {
  slab: number;
  /** The lengths that the absorption of the three nodes counts for. */
  lowKm: number;
  middleKm: number;
  highKm: number;
  /** The height gained, over that between the outer nodes. */
  rise: number;
}

/** The air at one node of a slab. */
interface AirNode {
  absorber: Absorber;
  temperatureK: number;
}

function radiationTemperatureK(frequencyGHz: number, temperatureK: number): number {
  const quantumK = KELVIN_PER_GHZ * frequencyGHz;
  return quantumK / Math.expm1(quantumK / temperatureK);
}

function nodeAt(profile: AirProfile, heightKm: number): AirNode {
  const air = profile.airAt(heightKm);
  return {
    absorber: new Absorber({ ...air, dryPressureHpa: dryPressureHpa(air) }),
    temperatureK: air.temperatureK,
  };
}

function fillOptics(optics: Float64Array, nodesBySlab: AirNode[][], frequencyGHz: number): void {
  for (let slab = 0; slab < nodesBySlab.length; slab++) {
    const at = OPTICS_SIZE * slab;
    optics[at + 6] = 0;
    for (let node = 0; node < 3; node++) {
      const { absorber, temperatureK } = nodesBySlab[slab][node];
      const nepersPerKm =
        (absorber.dryDbPerKm(frequencyGHz) + absorber.wetDbPerKm(frequencyGHz)) / DB_PER_NEPER;
      const radiationK = radiationTemperatureK(frequencyGHz, temperatureK);
      optics[at + node] = nepersPerKm;
      optics[at + 3 + node] = nepersPerKm * radiationK;
      optics[at + 6] += (node - 1) * radiationK;
    }
  }
}

/** Shares the length in each shell among the nodes of its slab, as a parabola through them would. */
function crossingsOf({ heightsKm, lengthsKm }: Ray, slabs: Slab[]): Crossing[] {
  const crossings: Crossing[] = [];
  let crossing: Crossing | undefined;
  let slab = 0;
  for (let shell = 0; shell < lengthsKm.length; shell++) {
    const heightKm = (heightsKm[shell] + heightsKm[shell + 1]) / 2;
    while (heightKm > slabs[slab].topKm) slab++;
    while (heightKm < slabs[slab].baseKm) slab--;
    if (crossing?.slab !== slab) {
      crossing = { slab, lowKm: 0, middleKm: 0, highKm: 0, rise: 0 };
      crossings.push(crossing);
    }
    const { nodesKm } = slabs[slab];
    const spacingKm = nodesKm[2] - nodesKm[1];
    const offset = (heightKm - nodesKm[1]) / spacingKm;
    crossing.lowKm += (lengthsKm[shell] * offset * (offset - 1)) / 2;
    crossing.middleKm += lengthsKm[shell] * (1 - offset * offset);
    crossing.highKm += (lengthsKm[shell] * offset * (offset + 1)) / 2;
    crossing.rise += (heightsKm[shell + 1] - heightsKm[shell]) / (2 * spacingKm);
  }
  return crossings;
}

/** Fills in one frequency of a path, from the antenna outwards. A slab's source is linear in opacity. */
function transfer(
  path: SlantPath,
  index: number,
  crossings: Crossing[],
  optics: Float64Array,
  backgroundK: number,
): void {
  let totalOpacity = 0;
  let brightnessK = 0;
  let seen = 1;
  for (let step = 0; step < crossings.length; step++) {
    const { slab, lowKm, middleKm, highKm, rise } = crossings[step];
    const at = OPTICS_SIZE * slab;
    const opacity = lowKm * optics[at] + middleKm * optics[at + 1] + highKm * optics[at + 2];
    totalOpacity += opacity;
    if (seen < UNSEEN_TRANSMISSION) continue;

    const emissionK = lowKm * optics[at + 3] + middleKm * optics[at + 4] + highKm * optics[at + 5];
    const farExcessK = rise * optics[at + 6];
    // The share of the slab's own emission that leaves it.
    const escaping =
      opacity < THIN_OPACITY
        ? 12 / (12 + opacity * (6 + opacity))
        : (1 - Math.exp(-opacity)) / opacity;
    const transmission = 1 - escaping * opacity;
    brightnessK +=
      seen * (escaping * (emissionK + farExcessK) - 0.5 * farExcessK * (1 + transmission));
    seen *= transmission;
  }
  path.attenuationDb[index] = DB_PER_NEPER * totalOpacity;
  path.brightnessTemperatureK[index] = brightnessK + seen * backgroundK;
}

/** One path for each elevation. A ray is traced once for all frequencies, and absorption found once for all rays. */
export function slantPaths(options: SlantPathOptions): SlantPath[] {
  const { profile, siteHeightKm, targetHeightKm = null, elevationsDeg } = options;
  const frequenciesGHz = Float64Array.from(options.frequenciesGHz);
  frequenciesGHz.forEach(requireAbsorptionFrequency);
  const tracer = new RayTracer(profile, siteHeightKm, targetHeightKm);
  const descends = elevationsDeg.some((elevationDeg) => elevationDeg < 0);
  const slabs = [
    ...(descends ? slabsBelow(profile, siteHeightKm) : []),
    ...slabsAbove(profile, siteHeightKm),
  ];

  const routes = elevationsDeg.map((elevationDeg) => {
    const ray = tracer.trace(elevationDeg);
    const path: SlantPath = {
      refractionDeg: elevationDeg === 90 ? 0 : elevationDeg - tracer.geometricElevationDeg(ray),
      pathLengthKm: sum(ray.lengthsKm),
      attenuationDb: new Float64Array(frequenciesGHz.length),
      brightnessTemperatureK: new Float64Array(frequenciesGHz.length),
    };
    return { path, crossings: crossingsOf(ray, slabs) };
  });

  const nodesBySlab = slabs.map(({ nodesKm }) => nodesKm.map((nodeKm) => nodeAt(profile, nodeKm)));
  const optics = new Float64Array(OPTICS_SIZE * slabs.length);
  frequenciesGHz.forEach((frequencyGHz, index) => {
    fillOptics(optics, nodesBySlab, frequencyGHz);
    const backgroundK = radiationTemperatureK(frequencyGHz, COSMIC_BACKGROUND_K);
    for (const { path, crossings } of routes) transfer(path, index, crossings, optics, backgroundK);
  });
  return routes.map(({ path }) => path);
}
