import { brightnessField, brightnessUnitField, constellationsField } from '../analytic/fields.ts';
import { sunField, sunOf } from '../analytic/sun.ts';
import { siteField } from '../blocks/site.ts';
import { group, quantity, type ValueOf } from '../schema/fields.ts';

export const dotsFields = group({
  label: 'Satellites as dots',
  help: 'One way in which the satellites might stand, and the light that the air scatters from them.',
  extra: 'PeerFile',
  check: ({ sun, site }) => sunOf(sun, site),
  fields: {
    constellations: constellationsField,
    sun: sunField,
    site: siteField,
    brightness: brightnessField,
    brightnessUnit: brightnessUnitField,
    elapsedS: quantity({
      label: 'Time flown',
      help: 'Moves the satellites along their orbits. The Sun stays where it is set.',
      unit: 's',
      min: -1e7,
      max: 1e7,
      default: 0,
      advanced: true,
    }),
  },
});

export type OpticalDotsValues = ValueOf<typeof dotsFields>;
