// A colour here is the AB magnitude in a band less that in V, and is added to V.
import { InputError } from '../errors.ts';
import { interpolate } from '../interpolate.ts';
import { toCometary } from './conics.ts';
import type { Elements } from './orbit.ts';

/** Flux per unit of wavelength, or throughput, at rising wavelengths. */
export interface Curve {
  wavelengthsNm: number[];
  values: number[];
}

/** By spectral class, then by band. */
export type ColorTable = Map<string, Map<string, number>>;

export const RUBIN_BANDS = ['u', 'g', 'r', 'i', 'z', 'y'];

/** From rubin_sim's spectra of the Bus–DeMeo classes, Rubin's throughputs 1.9, and Harris V. */
const RUBIN_COLORS_MAG: Record<string, number[]> = {
  A: [2.138, 0.461, -0.323, -0.545, -0.466, -0.369],
  B: [1.482, 0.285, -0.168, -0.258, -0.234, -0.215],
  C: [1.508, 0.293, -0.176, -0.293, -0.298, -0.303],
  Cb: [1.4, 0.266, -0.164, -0.291, -0.31, -0.326],
  Cg: [1.687, 0.336, -0.198, -0.31, -0.307, -0.312],
  Cgh: [1.69, 0.329, -0.18, -0.289, -0.318, -0.348],
  Ch: [1.538, 0.292, -0.158, -0.262, -0.285, -0.305],
  D: [1.629, 0.338, -0.231, -0.447, -0.532, -0.624],
  K: [1.697, 0.352, -0.233, -0.404, -0.382, -0.368],
  L: [1.791, 0.381, -0.263, -0.473, -0.489, -0.513],
  O: [1.645, 0.327, -0.197, -0.282, -0.055, 0.093],
  Q: [1.807, 0.373, -0.238, -0.364, -0.223, -0.151],
  R: [1.871, 0.403, -0.281, -0.455, -0.256, -0.231],
  S: [1.815, 0.384, -0.261, -0.457, -0.401, -0.409],
  Sa: [1.97, 0.426, -0.295, -0.461, -0.327, -0.274],
  Sq: [1.805, 0.378, -0.251, -0.417, -0.334, -0.307],
  Sr: [1.867, 0.389, -0.257, -0.434, -0.333, -0.347],
  Sun: [1.426, 0.272, -0.164, -0.276, -0.287, -0.296],
  Sv: [1.757, 0.374, -0.263, -0.49, -0.428, -0.463],
  T: [1.608, 0.329, -0.221, -0.42, -0.475, -0.529],
  TNO: [2.088, 0.508, -0.395, -0.786, -0.987, -1.101],
  V: [1.898, 0.406, -0.281, -0.434, -0.121, -0.135],
  X: [1.529, 0.302, -0.19, -0.353, -0.398, -0.441],
  Xc: [1.568, 0.312, -0.197, -0.353, -0.383, -0.405],
  Xe: [1.64, 0.341, -0.227, -0.389, -0.405, -0.431],
  Xk: [1.56, 0.313, -0.201, -0.355, -0.373, -0.408],
};

export const BUILT_IN_COLORS: ColorTable = new Map(
  Object.entries(RUBIN_COLORS_MAG).map(([sed, colors]) => [
    sed,
    new Map([
      ['V', 0],
      ...RUBIN_BANDS.map((band, index): [string, number] => [band, colors[index]]),
    ]),
  ]),
);

/** All are stony inside 2 au and carbonaceous beyond 4 au. `draw` is uniform in [0, 1). */
export function classByDistance(orbit: Elements, draw: number): 'C' | 'S' {
  const { qAu, e } = toCometary(orbit);
  return e >= 1 || draw <= qAu / (1 - e) / 2 - 1 ? 'C' : 'S';
}

/** For a detector that counts photons, and up to a constant. */
function abMagnitude(spectrum: Curve, { wavelengthsNm, values }: Curve): number {
  const firstNm = spectrum.wavelengthsNm[0];
  const lastNm = spectrum.wavelengthsNm[spectrum.values.length - 1];
  let [photons, flatPhotons] = [0, 0];
  for (const [index, wavelengthNm] of wavelengthsNm.entries()) {
    const isCovered = wavelengthNm >= firstNm && wavelengthNm <= lastNm;
    if (!isCovered && values[index] > 0) {
      throw new InputError(
        `The spectrum covers ${firstNm} to ${lastNm} nm, but the band passes light at ${wavelengthNm} nm.`,
      );
    }
    if (!isCovered) continue;
    const widthNm =
      wavelengthsNm[Math.min(index + 1, values.length - 1)] - wavelengthsNm[Math.max(index - 1, 0)];
    const flux = interpolate(spectrum.wavelengthsNm, spectrum.values, wavelengthNm);
    photons += flux * values[index] * wavelengthNm * widthNm;
    flatPhotons += (values[index] / wavelengthNm) * widthNm;
  }
  if (!(photons > 0 && flatPhotons > 0)) throw new InputError('The band passes none of the light.');
  return -2.5 * Math.log10(photons / flatPhotons);
}

export function syntheticColorMag(spectrum: Curve, band: Curve, reference: Curve): number {
  return abMagnitude(spectrum, band) - abMagnitude(spectrum, reference);
}
