import type { Importer, StudyEntry } from '../study.ts';

/** Visibilities come in FITS files too, as random groups. */
const VISIBILITIES = /GROUPS {2}= +T/;
const PACKED_NAME = /\.(fits?|fts)\.gz$/i;

const headerImporter: Importer = {
  recognises: (name, start) =>
    PACKED_NAME.test(name) || (/^(SIMPLE *=|XTENSION=)/.test(start) && !VISIBILITIES.test(start)),
  async read({ bytes }) {
    const { valuesOfHeader, withHeaderValues } = await import('./header-values.ts');
    const { values, notes } = valuesOfHeader(bytes);
    const scenario = { study: 'frame', constellation: { preset: 'starlink-gen1' }, ...values };
    // Where the header names no observatory, the one in use is the best guess.
    const beside = (open: object): object =>
      'site' in open ? { site: open.site, ...scenario } : scenario;
    return {
      scenarios: [scenario],
      notes,
      addTo: (open) => withHeaderValues(open, values) ?? beside(open),
    };
  },
};

const entry: StudyEntry = {
  id: 'frame',
  name: 'What crossed my frame?',
  question: 'What crossed my frame, and when is the field next clean?',
  family: 'Optical astronomy',
  order: 41,
  manualPage: 'frame',
  importers: [headerImporter],
};

export default entry;
