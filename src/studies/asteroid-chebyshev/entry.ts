import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'asteroid-chebyshev',
  name: 'Chebyshev ephemerides',
  question: 'How do I store the paths of many asteroids compactly, and read them back?',
  family: 'Moving objects',
  order: 47,
  manualPage: 'asteroid-ephemerides',
  importers: [
    {
      recognises: (_, start) => /^obj_?id\s+t_start\s+t_end\s+ra_0\s/i.test(start),
      read: async (file) => (await import('./lookup.ts')).importCoefficients(file),
    },
  ],
};

export default entry;
