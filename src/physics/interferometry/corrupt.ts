import type { Baseline } from './array.ts';

/** Complex values are pairs of re and im, in Jy, ordered by integration, channel and baseline. */
export interface Visibilities {
  sky: Float64Array;
  interference: Float64Array;
  noise: Float64Array;
  /** Gains × (sky + interference) + noise. */
  observed: Float64Array;
  /** The observed values over the true gains. */
  calibrated: Float64Array;
  /** 1 where an ideal flagger, which knows the sky, would flag. */
  flags: Uint8Array;
}

/** The standard deviation of each of the real and imaginary parts. */
export function thermalNoiseJy(sefdJy: number, widthHz: number, integrationS: number): number {
  return sefdJy / Math.sqrt(2 * widthHz * integrationS);
}

/**
 * `gains` are ordered by integration, channel and antenna. `flagLimitsJy` holds a limit for each
 * channel and baseline.
 */
export function corrupt(
  truth: Pick<Visibilities, 'sky' | 'interference' | 'noise'>,
  gains: Float64Array,
  baselines: Baseline[],
  flagLimitsJy: Float64Array,
): Visibilities {
  const { sky, interference, noise } = truth;
  const observed = new Float64Array(sky.length);
  const calibrated = new Float64Array(sky.length);
  const flags = new Uint8Array(sky.length / 2);
  const gainsPerPlane = gains.length / (flags.length / baselines.length);

  for (let index = 0, plane = 0, limit = 0; index < flags.length; plane += gainsPerPlane) {
    if (limit === flagLimitsJy.length) limit = 0;
    for (let baseline = 0; baseline < baselines.length; baseline++, index++, limit++) {
      const p = plane + 2 * baselines[baseline][0];
      const q = plane + 2 * baselines[baseline][1];
      const gainRe = gains[p] * gains[q] + gains[p + 1] * gains[q + 1];
      const gainIm = gains[p + 1] * gains[q] - gains[p] * gains[q + 1];
      const re = 2 * index;
      const im = re + 1;
      const trueRe = sky[re] + interference[re];
      const trueIm = sky[im] + interference[im];
      observed[re] = gainRe * trueRe - gainIm * trueIm + noise[re];
      observed[im] = gainRe * trueIm + gainIm * trueRe + noise[im];

      const inverse = 1 / (gainRe * gainRe + gainIm * gainIm);
      const errorRe = interference[re] + (noise[re] * gainRe + noise[im] * gainIm) * inverse;
      const errorIm = interference[im] + (noise[im] * gainRe - noise[re] * gainIm) * inverse;
      calibrated[re] = sky[re] + errorRe;
      calibrated[im] = sky[im] + errorIm;
      flags[index] = Number(errorRe * errorRe + errorIm * errorIm > flagLimitsJy[limit] ** 2);
    }
  }
  return { sky, interference, noise, observed, calibrated, flags };
}
