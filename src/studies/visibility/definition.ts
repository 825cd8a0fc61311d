import type { Constellation } from '../blocks/constellation.ts';
import { checkValue } from '../schema/check.ts';
import type { Example, Loose, StudyDefinition } from '../study.ts';
import { emittersField, type EmittersValues } from './emitter-fields.ts';
import { visibilityFields, type VisibilityValues } from './fields.ts';
import { REGION_EXPORTERS } from './regions.ts';

const SKY = { count: 20, minFlux: 0.15, minFluxUnit: 'Jy', maxSpacingArcsec: 200 } as const;

/** The powers here are illustrations, not measurements of the systems named. */
const examples: (Example & { values: Loose<VisibilityValues> })[] = [
  {
    id: 'gps',
    title: 'GPS passes a MeerKAT-like core, 1.2 GHz (illustrative power)',
    values: {
      array: { preset: 'meerkat-core-like' },
      observation: {
        startUtc: '2026-01-01T16:00:00Z',
        integrationCount: 150,
        integrationS: 4,
        frequencyMHz: 1210,
        channelWidthMHz: 4,
        channelCount: 8,
      },
      emitters: [
        {
          constellation: { preset: 'gps' },
          spectrum: {
            kind: 'lines',
            lines: [{ peakWPerHz: 6e-6, centreMHz: 1227.6, widthMHz: 10 }],
          },
        },
      ],
      sources: [SKY],
    },
  },
  {
    id: 'low-frequency',
    title: 'Starlink over a field of dipoles, 137.5 MHz (illustrative power)',
    values: {
      array: { site: { preset: 'mwa' }, layout: 'random', antennaCount: 32, diameterM: 35 },
      dish: { preset: 'eda2' },
      observation: {
        raDeg: 30,
        decDeg: -26.7,
        startUtc: '2026-01-01T11:30:00Z',
        integrationCount: 15,
        frequencyMHz: 137.5,
        channelWidthMHz: 0.9,
        sefdJy: 2e6,
      },
      emitters: [
        {
          constellation: { preset: 'starlink-gen1' },
          maxSeparationDeg: 70,
          spectrum: { eirpWPerHz: 1e-10 },
        },
      ],
      sources: [{ count: 15, minFlux: 300, minFluxUnit: 'Jy', maxFlux: 3000 }],
      image: { pixels: 128 },
    },
  },
  {
    id: 'mast',
    title: 'A mast 15 km from a MeerKAT-like core, 950 MHz (illustrative power)',
    values: {
      array: { preset: 'meerkat-core-like' },
      dish: { beam: 'ra1631' },
      observation: { integrationCount: 200, integrationS: 8, frequencyMHz: 950 },
      emitters: [{ kind: 'ground', name: 'Mast', spectrum: { eirpWPerHz: 1e-10 } }],
      sources: [
        SKY,
        { ...SKY, count: 3, shape: 'gaussian', majorMeanArcsec: 200, minorMeanArcsec: 80 },
      ],
    },
  },
];

/** The constellations take the places of those that are there; other emitters stay. */
function withConstellations(
  groups: EmittersValues[],
  constellations: Constellation[],
): EmittersValues[] {
  const old = groups.filter((group) => group.kind === 'satellites');
  const satellites = constellations.map((constellation, index) => ({
    ...(old.at(index) ?? checkValue(emittersField, {})),
    constellation,
  }));
  return [...satellites, ...groups.filter((group) => group.kind !== 'satellites')];
}

const definition: StudyDefinition<VisibilityValues> = {
  standards: 'the scalar measurement equation with near-field emitters, SGP4, IAU 1976 precession',
  fields: visibilityFields,
  examples,
  exporters: REGION_EXPORTERS,

  constellations: {
    get: ({ emitters }) =>
      emitters.flatMap((group) => (group.kind === 'satellites' ? [group.constellation] : [])),
    set: (values, constellations) => ({
      ...values,
      emitters: withConstellations(values.emitters, constellations),
    }),
  },
};

export default definition;
