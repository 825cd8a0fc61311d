// Names that the computation and the view share.

/** In the table of rays, where the ground blocks the direct line. */
export const EDGE_NAME = 'Bullington edge';

export const SWEEP_LABELS = {
  frequencyGHz: 'Frequency',
  annualPercent: 'Share of the year',
  transmitterHeightM: 'Transmitter height',
  telescopeHeightM: 'Telescope height',
};

export type SweepKey = keyof typeof SWEEP_LABELS;
