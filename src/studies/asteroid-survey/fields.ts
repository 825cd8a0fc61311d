import { BUILT_IN_COLORS } from '../../physics/asteroids/colors.ts';
import { constellationField } from '../blocks/constellation.ts';
import { modelField, observerField, orbitsField, phaseLawField } from '../blocks/small-bodies.ts';
import { visitsField } from '../blocks/visits.ts';
import {
  choice,
  count,
  file,
  type FileField,
  type FileReference,
  group,
  type Holding,
  list,
  quantity,
  type QuantityField,
  text,
  type ValueOf,
  variant,
} from '../schema/fields.ts';

function sizeField(label: string, help: string, initial: number): QuantityField & Holding<number> {
  return quantity({ label, help, unit: '°', min: 1e-4, max: 35, default: initial });
}

const footprintField = variant({
  label: 'Footprint',
  help: 'The part of the sky that one visit covers.',
  default: 'camera',
  options: {
    camera: group({
      label: 'Camera (LSST)',
      help: "Detectors with gaps between them, turned by each visit's rotSkyPos.",
      fields: {
        corners: file({
          label: 'Detector corners',
          help: "CSV of detector, x and y in radians, as Sorcha's.",
          content: 'detector-corners',
          whenEmpty: 'the LSST camera as designed',
          advanced: true,
        }),
        maxRadiusDeg: quantity({
          label: 'Cut at a radius of',
          help: 'rubin_sim cuts at 1.94°.',
          unit: '°',
          min: 1e-4,
          max: 35,
          default: null,
          whenEmpty: 'no cut',
          advanced: true,
        }),
      },
    }),
    circle: group({
      label: 'Circle',
      help: 'Around the centre of the field.',
      fields: { radiusDeg: sizeField('Radius', 'Half the field of view.', 1.75) },
    }),
    rectangle: group({
      label: 'Rectangle',
      help: 'Along RA and Dec. It does not rotate.',
      fields: {
        halfWidthDeg: sizeField('Half width', 'In RA, times cos δ of the centre.', 5),
        halfHeightDeg: sizeField('Half height', 'In Dec.', 3),
      },
    }),
  },
});

function curveField(label: string, value: string): FileField & Holding<FileReference> {
  return file({
    label,
    help: `Two columns: the wavelength in nm, and ${value}.`,
    content: 'spectral-curve',
  });
}

const colorsField = variant({
  label: 'Colours',
  help: "What is added to V for each object's class in each visit's band.",
  default: 'rubin',
  advanced: true,
  options: {
    rubin: group({
      label: "Built in, for Rubin's ugrizy",
      help: `For the classes ${[...BUILT_IN_COLORS.keys()].join(', ')}.`,
      fields: {},
    }),
    own: group({
      label: 'Own spectra and bandpasses',
      help: 'Synthetic AB colours.',
      fields: {
        spectra: list({
          label: 'Spectra',
          help: 'One for each class.',
          minItems: 1,
          maxItems: 100,
          default: [{}],
          item: group({
            label: 'Spectrum',
            help: 'Of reflected sunlight.',
            fields: {
              sed: text({
                label: 'Class',
                help: 'As the orbits name it, without ".dat".',
                default: 'S',
              }),
              file: curveField('Spectrum file', 'the flux per unit of wavelength'),
            },
          }),
        }),
        bands: list({
          label: 'Bandpasses',
          help: 'One for each band.',
          minItems: 1,
          maxItems: 50,
          default: [{}],
          item: group({
            label: 'Bandpass',
            help: 'Of the whole system.',
            fields: {
              band: text({ label: 'Band', help: 'As the visits name it.', default: 'r' }),
              file: curveField('Bandpass file', 'the throughput'),
            },
          }),
        }),
        reference: curveField('V bandpass', 'the throughput of the band in which H is given'),
      },
    }),
  },
});

export const surveyFields = group({
  label: 'Asteroids in a survey',
  help: 'Every observation of every object.',
  fields: {
    orbits: orbitsField,
    visits: visitsField,
    observer: observerField,
    footprint: footprintField,
    constellations: list({
      label: 'Constellations',
      help: 'Observations under the streak of a sunlit satellite are marked as spoilt.',
      item: constellationField,
      minItems: 0,
      maxItems: 20,
      default: [],
    }),
    streakWidthArcsec: quantity({
      label: 'Width of a streak',
      help: 'The full width of the strip that is lost, however faint the satellite.',
      unit: 'arcsec',
      min: 0.1,
      max: 3600,
      default: 60,
      advanced: true,
    }),
    minDetections: count({
      label: 'Detections needed',
      help: 'An object counts as seen with this many, each brighter than the 5σ depth.',
      min: 1,
      max: 10_000,
      default: 1,
      advanced: true,
    }),
    at: choice({
      label: 'Place objects at',
      help: 'The instant within each visit.',
      options: [
        ['middle', 'The middle, as Sorcha'],
        ['start', 'The start, as rubin_sim'],
      ],
      default: 'middle',
      advanced: true,
    }),
    model: modelField,
    phaseLaw: phaseLawField,
    colors: colorsField,
    defaultSed: text({
      label: 'Default class',
      help: 'For orbits that name none. Empty draws C or S by the semi-major axis.',
      default: '',
      advanced: true,
    }),
    seed: count({
      label: 'Seed of the classes',
      help: 'For those draws.',
      min: 0,
      max: 2 ** 31 - 1,
      default: 1,
      advanced: true,
    }),
  },
});

export type SurveyValues = ValueOf<typeof surveyFields>;
