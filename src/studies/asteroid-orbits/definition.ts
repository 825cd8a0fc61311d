import { writeCsv } from '../../formats/csv.ts';
import { modelField, orbitsField } from '../blocks/small-bodies.ts';
import { rowCount } from '../result.ts';
import { choice, group, time, type ValueOf } from '../schema/fields.ts';
import type { Loose, StudyDefinition } from '../study.ts';

const fields = group({
  label: 'Convert orbits',
  help: 'The same orbits in another form, or at another epoch.',
  fields: {
    orbits: orbitsField,
    format: choice({
      label: 'Convert to',
      help: 'A parabola has no Keplerian form.',
      options: [
        ['COM', 'Cometary (COM)'],
        ['KEP', 'Keplerian (KEP)'],
        ['CAR', 'Cartesian (CAR)'],
      ],
      default: 'COM',
    }),
    epochUtc: time({
      label: 'New epoch',
      help: 'A date or an MJD, such as "61400 TT".',
      default: null,
      whenEmpty: 'each keeps its own',
    }),
    model: modelField,
  },
});

export type OrbitConversionValues = ValueOf<typeof fields>;

const tenYears: Loose<OrbitConversionValues> = {
  orbits: { kind: 'generated', count: 200 },
  epochUtc: '64693 TT',
};

const definition: StudyDefinition<OrbitConversionValues> = {
  standards: 'the ecliptic and equinox of J2000, TT and VSOP87B',
  fields,
  examples: [
    { id: 'ten-years', title: 'Generated main-belt orbits, ten years on', values: tenYears },
  ],
  exporters: [
    {
      label: 'Orbit file, without comments (CSV)',
      fileName: 'converted-orbits.csv',
      mediaType: 'text/csv',
      write({ tables: { orbits } }) {
        const columns = Object.values(orbits.columns);
        const rows = Array.from({ length: rowCount(orbits) }, (_, row) =>
          columns.map(({ values }) => values[row]),
        );
        return Promise.resolve(writeCsv([Object.keys(orbits.columns), ...rows]));
      },
    },
  ],
};

export default definition;
