import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'live',
  name: 'Live sky',
  question: 'What is above my telescope right now?',
  family: 'At the telescope',
  order: 21,
  manualPage: 'live',
};

export default entry;
