import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'avoidance',
  name: 'Avoidance maps',
  question: 'Where on the sky should my scheduler not point?',
  family: 'Optical astronomy',
  order: 43,
  manualPage: 'avoidance',
};

export default entry;
