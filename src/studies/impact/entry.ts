import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'impact',
  name: 'Impact report',
  question: 'What does one constellation do to my observatory, all told?',
  family: 'For a regulator',
  order: 90,
  manualPage: 'impact',
};

export default entry;
