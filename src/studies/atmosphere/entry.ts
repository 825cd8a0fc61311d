import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'atmosphere',
  name: 'Atmosphere',
  question: 'How much does the clear sky absorb, emit and bend?',
  family: 'Radio engineering',
  order: 52,
  manualPage: 'atmosphere',
};

export default entry;
