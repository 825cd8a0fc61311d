export interface Emission {
  frequencyMHz: number;
  /** The full width; 0 where it is not known. */
  bandwidthMHz: number;
  isSilent: boolean;
}

/** By catalogue number. */
export type TransmitterList = Map<number, Emission[]>;

export type BandVerdict = 'in' | 'out' | 'unknown';

/** Whether a satellite is listed as transmitting in a band. Edges that only touch do not overlap. */
export function bandVerdict(
  list: TransmitterList,
  id: number,
  band: { frequencyMHz: number; bandwidthMHz: number },
): BandVerdict {
  const overlaps = ({ frequencyMHz, bandwidthMHz, isSilent }: Emission): boolean =>
    !isSilent &&
    Math.abs(frequencyMHz - band.frequencyMHz) < (bandwidthMHz + band.bandwidthMHz) / 2;
  const emissions = list.get(id);
  if (!emissions) return 'unknown';
  return emissions.some(overlaps) ? 'in' : 'out';
}
