import { gainDbi } from '../../../src/physics/antennas/pattern.ts';
import { ra1631Pattern } from '../../../src/physics/antennas/ra1631.ts';
import { s1528EnvelopePattern } from '../../../src/physics/antennas/s1528-envelope.ts';
import { s1528TaylorPattern } from '../../../src/physics/antennas/s1528-taylor.ts';
import { ra769Bands, ra769Threshold, vlbiSpfdDbwM2Hz } from '../../../src/physics/radio/ra769.ts';
import { parseQuantity } from '../../../src/physics/units/quantity.ts';
import { columnsOf } from '../inputs.ts';

const thresholdOf = (mode, receiver, integrationS) =>
  mode === 'vlbi'
    ? { spfdDbwM2Hz: vlbiSpfdDbwM2Hz(receiver) }
    : ra769Threshold(receiver, integrationS);

const cutOf = (pattern, anglesDeg) => ({
  maxGainDbi: pattern.maxGainDbi,
  gainDbi: anglesDeg.map((angleDeg) => gainDbi(pattern, angleDeg)),
});

export default {
  'radio.convert-unit': ({ quantity, unit, minimum, maximum }) => ({
    value: parseQuantity(quantity, unit, { min: minimum, max: maximum }),
  }),

  'radio.ra769-threshold': (input) => thresholdOf(input.mode, input, input.integrationS),

  'radio.ra769-table': ({ mode, integrationS }) =>
    columnsOf(
      ra769Bands(mode).map((band) => ({ ...band, ...thresholdOf(mode, band, integrationS) })),
    ),

  'antenna.ra1631': (input) => cutOf(ra1631Pattern(input), input.offAxisDeg),

  'antenna.s1528-envelope': (input) => cutOf(s1528EnvelopePattern(input), input.offAxisDeg),

  'antenna.s1528-taylor': (input) => ({
    gainDbi: input.offAxisDeg.map((angleDeg, i) =>
      gainDbi(s1528TaylorPattern(input, input.aroundAxisDeg[i]), angleDeg),
    ),
  }),
};
