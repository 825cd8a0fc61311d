import {
  looksLikeCurve,
  looksLikeDetectors,
  looksLikeOrbits,
} from '../../formats/asteroids/sniff.ts';
import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'asteroid-survey',
  name: 'Asteroids in a survey',
  question: 'Which asteroids does a survey see, and which do satellites spoil?',
  family: 'Moving objects',
  order: 45,
  manualPage: 'asteroids',
  importers: [
    {
      recognises: looksLikeOrbits,
      read: async (file) => (await import('./import.ts')).importOrbits(file),
    },
    {
      recognises: looksLikeDetectors,
      read: async (file) => (await import('./import.ts')).importDetectors(file),
    },
    {
      recognises: looksLikeCurve,
      read: async (file) => (await import('./import.ts')).importCurve(file),
    },
  ],
};

export default entry;
