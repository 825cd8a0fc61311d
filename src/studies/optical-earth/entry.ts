import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'optical-earth',
  name: 'Lit satellites over the Earth',
  question: 'Where on Earth does the night sky hold the most sunlit satellites?',
  family: 'Optical astronomy',
  order: 32,
  manualPage: 'optical',
};

export default entry;
