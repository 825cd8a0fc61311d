import { sum } from '../statistics.ts';

/** A Gaussian in the isotropic radiated power density. */
export interface SpectralLine {
  peakWPerHz: number;
  centreHz: number;
  /** Two standard deviations. */
  widthHz: number;
}

export function spectrumWPerHz(
  lines: SpectralLine[],
  powerScale: number,
  frequenciesHz: number[],
): number[] {
  return frequenciesHz.map((frequencyHz) => {
    const densities = lines.map(
      ({ peakWPerHz, centreHz, widthHz }) =>
        peakWPerHz * Math.exp(-2 * ((frequencyHz - centreHz) / widthHz) ** 2),
    );
    return powerScale * sum(densities);
  });
}
