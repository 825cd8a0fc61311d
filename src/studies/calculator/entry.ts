import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'calculator',
  name: 'Calculators',
  question: 'What is this level, gain, threshold or loss?',
  family: 'Radio engineering',
  order: 50,
  manualPage: 'calculators',
  opensOnInputs: true,
};

export default entry;
