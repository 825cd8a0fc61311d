import type { Example, Loose, StudyDefinition } from '../study.ts';
import { patternsFields, type PatternsValues } from './fields.ts';

const examples: (Example & { values: Loose<PatternsValues> })[] = [
  {
    id: 'dishes',
    title: 'A 25 m telescope and a 1.2 m fixed link at 10.65 GHz',
    values: {
      antennas: [
        { frequencyMHz: 10_650, pattern: { kind: 'ra1631', diameterM: 25 } },
        { frequencyMHz: 10_650, pattern: { kind: 'f699', dishDiameterM: 1.2 } },
      ],
    },
  },
  {
    id: 'base-stations',
    title: 'A steered array and a sector antenna at 3.5 GHz',
    values: {
      antennas: [
        {
          frequencyMHz: 3500,
          pattern: { kind: 'm2101', steerAzimuthDeg: 20, steerElevationDeg: -10 },
        },
        { frequencyMHz: 3500, pattern: { kind: 'f1336', mechanicalDowntiltDeg: 6 } },
      ],
    },
  },
  {
    id: 'satellites',
    title: 'Three satellite beams at 11.7 GHz',
    values: {
      antennas: [
        { frequencyMHz: 11_700, pattern: { kind: 's1528', beamwidthDeg: 2.7 } },
        { frequencyMHz: 11_700, pattern: { kind: 's1528Taylor' } },
        { frequencyMHz: 11_700, pattern: { kind: 's672', beamwidthDeg: 2.7, nearSidelobeDb: -25 } },
      ],
    },
  },
  {
    id: 'earth-stations',
    title: 'Four earth-station envelopes of 42 dBi',
    values: {
      antennas: (['s1428', 's465', 's580', 'ap8'] as const).map((kind) => ({
        frequencyMHz: 11_700,
        pattern: { kind },
      })),
    },
  },
];

const definition: StudyDefinition<PatternsValues> = {
  standards: 'ITU-R RA.1631, F.699, F.1336, M.2101, S.1528, S.672, S.1428, S.465, S.580',
  fields: patternsFields,
  examples,
  taskInputs: () => null,
};

export default definition;
