import { parseQuantity, splitQuantity, unitsFit } from '../../../physics/units/quantity.ts';
import { group, text } from '../../schema/fields.ts';
import { calculator } from '../calculator.ts';

export const units = calculator({
  name: 'Units',
  field: group({
    label: 'Unit conversion',
    help: 'Between any two units of one kind, linear or in decibels.',
    fields: {
      quantity: text({
        label: 'Quantity',
        help: 'A number and its unit, such as 30 dBm, 1 Jy or −146 dB(W/m²/4kHz).',
        default: '-146 dB(W/m²/4kHz)',
        check: (typed) => unitsFit(splitQuantity(typed).unit, ''),
      }),
      unit: text({
        label: 'Convert to',
        help: 'A unit of the same kind. Letter case matters: mW, MW.',
        default: 'dB(W/m²/MHz)',
        check: (typed) => unitsFit(typed, ''),
      }),
    },
  }),
  answer: ({ quantity, unit }) => ({
    answers: {
      value: {
        label: quantity.trim(),
        value: parseQuantity(quantity, unit),
        unit: unit.trim(),
        formula: 'L dB(U) is 10^(L/10) U; for V, V/m and 1/m it is 10^(L/20) U',
      },
    },
    verdict: (say) => `${quantity.trim()} is ${say('value')}.`,
    notes: [
      'A change of reference bandwidth, such as from 4 kHz to 1 MHz, assumes a flat spectrum.',
    ],
  }),
});
