import { looksLikeObservatories } from '../../formats/asteroids/sniff.ts';
import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'asteroid-ephemeris',
  name: 'Asteroid ephemeris',
  question: 'Where is one asteroid or comet, and how bright?',
  family: 'Moving objects',
  order: 46,
  manualPage: 'asteroid-ephemerides',
  importers: [
    {
      recognises: looksLikeObservatories,
      read: async (file) => (await import('./import.ts')).importObservatories(file),
    },
  ],
};

export default entry;
