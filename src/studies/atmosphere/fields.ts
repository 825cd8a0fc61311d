import { MAX_FREQUENCY_GHZ } from '../../physics/atmosphere/absorption.ts';
import { InputError } from '../../physics/errors.ts';
import { airField } from '../blocks/atmosphere.ts';
import { siteField } from '../blocks/site.ts';
import { choice, count, group, quantity, type ValueOf } from '../schema/fields.ts';

const FREQUENCY = { unit: 'GHz', min: 0.01, max: MAX_FREQUENCY_GHZ };

export const atmosphereFields = group({
  label: 'Atmosphere',
  help: 'A slant path through a clear sky.',
  fields: {
    site: siteField,
    air: airField,
    path: group({
      label: 'Line of sight',
      help: 'The path that the figures are for.',
      fields: {
        frequencyGHz: quantity({
          label: 'Frequency',
          help: 'The ITU states the method from 1 GHz.',
          ...FREQUENCY,
          default: 23.8,
        }),
        elevationDeg: quantity({
          label: 'Elevation',
          help: 'Below 0° only from a height, and as far down as the sea horizon.',
          unit: '°',
          min: -10,
          max: 90,
          default: 20,
        }),
        siteHeightM: quantity({
          label: 'From a height of',
          help: 'Above sea level.',
          unit: 'm',
          min: 0,
          max: 50_000,
          default: null,
          whenEmpty: "the site's",
        }),
        targetHeightKm: quantity({
          label: 'To a height of',
          help: 'That of a satellite or an aircraft, above sea level.',
          unit: 'km',
          min: 0.01,
          max: 1e6,
          default: null,
          whenEmpty: 'a star',
        }),
        elevationIs: choice({
          label: 'The elevation is',
          help: 'An antenna points at the apparent elevation; an orbit gives the geometric one.',
          options: [
            ['apparent', 'Apparent, along the bent ray'],
            ['geometric', 'Geometric, in a straight line'],
          ],
          default: 'apparent',
          advanced: true,
        }),
      },
    }),
    spectrum: group({
      label: 'Spectrum',
      help: 'The frequencies that are plotted.',
      fields: {
        fromGHz: quantity({
          label: 'From',
          help: 'The lowest frequency.',
          ...FREQUENCY,
          default: 1,
        }),
        toGHz: quantity({
          label: 'To',
          help: 'The highest. Over a ratio of 20, the steps are logarithmic.',
          ...FREQUENCY,
          default: 350,
        }),
        points: count({
          label: 'Points',
          help: 'How many frequencies.',
          min: 2,
          max: 5000,
          default: 700,
          advanced: true,
        }),
      },
      check({ fromGHz, toGHz }) {
        if (toGHz <= fromGHz) throw new InputError('The spectrum must end above where it starts.');
      },
    }),
  },
});

export type AtmosphereStudyValues = ValueOf<typeof atmosphereFields>;

export function isLogarithmic({ fromGHz, toGHz }: AtmosphereStudyValues['spectrum']): boolean {
  return toGHz / fromGHz > 20;
}
