// Attenuation and brightness of the clear sky along rays, ITU-R P.676 Annex 1.
import { intervalOf } from '../interpolate.ts';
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
  /** Rayleigh–Jeans equivalent, as it adds to a system temperature; with the cosmic background. */
  brightnessTemperatureK: Float64Array;
}

const COSMIC_BACKGROUND_K = 2.73;
/** Planck's constant over Boltzmann's. */
const KELVIN_PER_GHZ = 0.04799243;

/** Below this opacity of a slab, a Padé form of the exponential is good to 1e−6. */
const THIN_OPACITY = 0.2;

/** The air at one node of a slab, for each frequency. */
interface NodeSpectrum {
  nepersPerKm: Float64Array;
  radiationK: Float64Array;
}

/** A ray's way through one slab. */
interface Crossing {
  slab: number;
  /** The length that each node's absorption counts for. */
  lengthsKm: [number, number, number];
  /** The height gained, over that between the outer nodes. */
  rise: number;
}

function radiationTemperatureK(frequencyGHz: number, temperatureK: number): number {
  const quantumK = KELVIN_PER_GHZ * frequencyGHz;
  return quantumK / Math.expm1(quantumK / temperatureK);
}

function spectrumAt(
  profile: AirProfile,
  heightKm: number,
  frequenciesGHz: Float64Array,
): NodeSpectrum {
  const air = profile.airAt(heightKm);
  const absorber = new Absorber({ ...air, dryPressureHpa: dryPressureHpa(air) });
  const nepersPerKm = new Float64Array(frequenciesGHz.length);
  const radiationK = new Float64Array(frequenciesGHz.length);
  for (let index = 0; index < frequenciesGHz.length; index++) {
    const frequencyGHz = frequenciesGHz[index];
    nepersPerKm[index] =
      (absorber.dryDbPerKm(frequencyGHz) + absorber.wetDbPerKm(frequencyGHz)) / DB_PER_NEPER;
    radiationK[index] = radiationTemperatureK(frequencyGHz, air.temperatureK);
  }
  return { nepersPerKm, radiationK };
}

/** Shares the length in each shell among the nodes of its slab, as a parabola through them would. */
function crossingsOf({ heightsKm, lengthsKm }: Ray, slabs: Slab[]): Crossing[] {
  const edgesKm = [slabs[0].baseKm, ...slabs.map(({ topKm }) => topKm)];
  const crossings: Crossing[] = [];
  let crossing: Crossing | undefined;
  for (let shell = 0; shell < lengthsKm.length; shell++) {
    const middleKm = (heightsKm[shell] + heightsKm[shell + 1]) / 2;
    const slab = intervalOf(edgesKm, middleKm);
    if (crossing?.slab !== slab) {
      crossing = { slab, lengthsKm: [0, 0, 0], rise: 0 };
      crossings.push(crossing);
    }
    const { nodesKm } = slabs[slab];
    const spacingKm = nodesKm[2] - nodesKm[1];
    const offset = (middleKm - nodesKm[1]) / spacingKm;
    crossing.lengthsKm[0] += (lengthsKm[shell] * offset * (offset - 1)) / 2;
    crossing.lengthsKm[1] += lengthsKm[shell] * (1 - offset * offset);
    crossing.lengthsKm[2] += (lengthsKm[shell] * offset * (offset + 1)) / 2;
    crossing.rise += (heightsKm[shell + 1] - heightsKm[shell]) / (2 * spacingKm);
  }
  return crossings;
}

/** Carries the radiation through one slab towards the antenna. Its source is linear in opacity. */
function cross(
  crossing: Crossing,
  nodes: NodeSpectrum[],
  opacities: Float64Array,
  brightnessK: Float64Array,
): void {
  const [lowKm, middleKm, highKm] = crossing.lengthsKm;
  const { rise } = crossing;
  const { nepersPerKm: lowRates, radiationK: lowK } = nodes[0];
  const { nepersPerKm: middleRates, radiationK: middleK } = nodes[1];
  const { nepersPerKm: highRates, radiationK: highK } = nodes[2];
  for (let index = 0; index < opacities.length; index++) {
    const low = lowKm * lowRates[index];
    const middle = middleKm * middleRates[index];
    const high = highKm * highRates[index];
    const opacity = low + middle + high;
    const emissionK = low * lowK[index] + middle * middleK[index] + high * highK[index];
    const farExcessK = rise * (highK[index] - lowK[index]);
    const surplusK = emissionK - opacity * brightnessK[index];
    opacities[index] += opacity;
    if (opacity < THIN_OPACITY) {
      brightnessK[index] +=
        (12 * surplusK - opacity * opacity * farExcessK) / (12 + opacity * (6 + opacity));
    } else {
      const transmission = Math.exp(-opacity);
      const escaping = (1 - transmission) / opacity;
      brightnessK[index] +=
        escaping * (surplusK + farExcessK) - (farExcessK * (1 + transmission)) / 2;
    }
  }
}

/** One path for each elevation. Absorption is worked out once for all of them. */
export function slantPaths(options: SlantPathOptions): SlantPath[] {
  const { profile, siteHeightKm, targetHeightKm = null, elevationsDeg } = options;
  const frequenciesGHz = Float64Array.from(options.frequenciesGHz);
  frequenciesGHz.forEach(requireAbsorptionFrequency);
  const tracer = new RayTracer(profile, siteHeightKm, targetHeightKm);
  const slabs = [...slabsBelow(profile, siteHeightKm), ...slabsAbove(profile, siteHeightKm)];
  const spectra: (NodeSpectrum[] | undefined)[] = [];
  const backgroundK = frequenciesGHz.map((frequencyGHz) =>
    radiationTemperatureK(frequencyGHz, COSMIC_BACKGROUND_K),
  );

  return elevationsDeg.map((elevationDeg) => {
    const ray = tracer.trace(elevationDeg);
    const opacities = new Float64Array(frequenciesGHz.length);
    const brightnessTemperatureK = backgroundK.slice();
    for (const crossing of crossingsOf(ray, slabs).reverse()) {
      const nodes = (spectra[crossing.slab] ??= slabs[crossing.slab].nodesKm.map((nodeKm) =>
        spectrumAt(profile, nodeKm, frequenciesGHz),
      ));
      cross(crossing, nodes, opacities, brightnessTemperatureK);
    }
    return {
      refractionDeg: Math.max(0, elevationDeg - tracer.geometricElevationDeg(ray)),
      pathLengthKm: sum(ray.lengthsKm),
      attenuationDb: opacities.map((opacity) => DB_PER_NEPER * opacity),
      brightnessTemperatureK,
    };
  });
}
