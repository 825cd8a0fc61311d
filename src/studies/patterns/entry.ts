import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'patterns',
  name: 'Antenna patterns',
  question: 'What gain does an antenna have in each direction?',
  family: 'Radio engineering',
  order: 51,
  manualPage: 'antennas',
};

export default entry;
