import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'horizon',
  name: 'Horizon from terrain',
  question: 'How much of my sky do the hills hide?',
  family: 'Radio engineering',
  order: 62,
  manualPage: 'terrain',
};

export default entry;
