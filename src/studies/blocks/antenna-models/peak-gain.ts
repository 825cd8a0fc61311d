import { number, type NumberField } from '../../schema/number.ts';

/** A gain that is out of one model's range falls back to its default when the user switches to it. */
export function peakGain(defaultDbi: number, min = -10, max = 90): NumberField {
  return number('Peak gain', 'On the axis of the beam.', 'dBi', [min, defaultDbi, max]);
}
