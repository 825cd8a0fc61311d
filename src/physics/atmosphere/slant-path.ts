// Attenuation and brightness of the clear sky along rays, ITU-R P.676 Annex 1.
import { sum } from '../statistics.ts';
import { Absorber, Spectrum } from './absorption.ts';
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

/** Frequencies are taken so many at a time, which bounds the memory of a long spectrum. */
const BLOCK_FREQUENCIES = 1024;

/** The air at one node of a slab, by frequency. */
interface Optics {
  nepersPerKm: Float64Array;
  radiationK: Float64Array;
}

/** What a ray has gathered from the antenna outwards, by frequency. */
interface Gathered {
  lossDb: Float64Array;
  brightnessK: Float64Array;
  /** The transmission so far. */
  seen: Float64Array;
}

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

/** The Rayleigh–Jeans equivalent of a black body. */
function radiationOfK(temperatureK: number, { frequenciesGHz }: Spectrum): Float64Array {
  const radiationK = new Float64Array(frequenciesGHz.length);
  for (let index = 0; index < radiationK.length; index++) {
    const quantumK = KELVIN_PER_GHZ * frequenciesGHz[index];
    radiationK[index] = quantumK / Math.expm1(quantumK / temperatureK);
  }
  return radiationK;
}

/** Turns the first into the sum of both, in nepers. */
function addAsNepers(firstDb: Float64Array, secondDb: Float64Array): void {
  for (let index = 0; index < firstDb.length; index++) {
    firstDb[index] = (firstDb[index] + secondDb[index]) / DB_PER_NEPER;
  }
}

function opticsAt(profile: AirProfile, heightKm: number, spectrum: Spectrum): Optics {
  const air = profile.airAt(heightKm);
  const absorber = new Absorber({ ...air, dryPressureHpa: dryPressureHpa(air) });
  const nepersPerKm = absorber.dryDbPerKm(spectrum);
  addAsNepers(nepersPerKm, absorber.wetDbPerKm(spectrum));
  return { nepersPerKm, radiationK: radiationOfK(air.temperatureK, spectrum) };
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

/** Takes a ray through one more slab, whose source is linear in opacity. */
function cross(gathered: Gathered, crossing: Crossing, nodes: Optics[]): void {
  const { lossDb, brightnessK, seen } = gathered;
  const { lowKm, middleKm, highKm, rise } = crossing;
  const { nepersPerKm: lowPerKm, radiationK: lowK } = nodes[0];
  const { nepersPerKm: middlePerKm, radiationK: middleK } = nodes[1];
  const { nepersPerKm: highPerKm, radiationK: highK } = nodes[2];
  for (let index = 0; index < seen.length; index++) {
    const low = lowKm * lowPerKm[index];
    const middle = middleKm * middlePerKm[index];
    const high = highKm * highPerKm[index];
    const opacity = low + middle + high;
    lossDb[index] += DB_PER_NEPER * opacity;
    if (seen[index] < UNSEEN_TRANSMISSION) continue;

    const emissionK = low * lowK[index] + middle * middleK[index] + high * highK[index];
    const farExcessK = rise * (highK[index] - lowK[index]);
    // The share of the slab's own emission that leaves it.
    const escaping =
      opacity < THIN_OPACITY
        ? 12 / (12 + opacity * (6 + opacity))
        : (1 - Math.exp(-opacity)) / opacity;
    const transmission = 1 - escaping * opacity;
    const leavingK = escaping * (emissionK + farExcessK) - 0.5 * farExcessK * (1 + transmission);
    brightnessK[index] += seen[index] * leavingK;
    seen[index] *= transmission;
  }
}

function addBackground({ brightnessK, seen }: Gathered, backgroundK: Float64Array): void {
  for (let index = 0; index < seen.length; index++) {
    brightnessK[index] += seen[index] * backgroundK[index];
  }
}

/** One path for each elevation. A ray is traced once for all frequencies, and absorption found once for all rays. */
export function slantPaths(options: SlantPathOptions): SlantPath[] {
  const { profile, siteHeightKm, targetHeightKm = null, elevationsDeg } = options;
  const frequenciesGHz = new Float64Array(options.frequenciesGHz);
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

  for (let first = 0; first < frequenciesGHz.length; first += BLOCK_FREQUENCIES) {
    const block = (values: Float64Array): Float64Array =>
      values.subarray(first, first + BLOCK_FREQUENCIES);
    const spectrum = new Spectrum(block(frequenciesGHz));
    const optics = slabs.map(({ nodesKm }) => nodesKm.map((km) => opticsAt(profile, km, spectrum)));
    const backgroundK = radiationOfK(COSMIC_BACKGROUND_K, spectrum);
    const seen = new Float64Array(backgroundK.length);
    for (const { path, crossings } of routes) {
      const gathered = {
        lossDb: block(path.attenuationDb),
        brightnessK: block(path.brightnessTemperatureK),
        seen: seen.fill(1),
      };
      for (const crossing of crossings) cross(gathered, crossing, optics[crossing.slab]);
      addBackground(gathered, backgroundK);
    }
  }
  return routes.map(({ path }) => path);
}
