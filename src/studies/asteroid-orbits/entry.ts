import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'asteroid-orbits',
  name: 'Convert orbits',
  question: 'What are these orbits in another form, or at another epoch?',
  family: 'Moving objects',
  order: 48,
  manualPage: 'asteroid-ephemerides',
};

export default entry;
