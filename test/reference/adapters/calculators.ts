import { apertureOf, sourceStrengthOf } from '../../../src/physics/radio/aperture.ts';
import { emcLimit } from '../../../src/physics/radio/emc-limits.ts';
import { freeSpaceLink } from '../../../src/physics/radio/free-space.ts';
import { columnsOf } from '../inputs.ts';

export default {
  'radio.aperture': apertureOf,
  'radio.antenna-temperature': sourceStrengthOf,
  'radio.free-space': freeSpaceLink,
  'radio.emc-limit': (input) =>
    columnsOf(input.frequenciesMHz.map((frequencyMHz) => emcLimit({ ...input, frequencyMHz }))),
};
