import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'optical-calendar',
  name: 'Trails through the year',
  question: 'When in the year and the night is my target free of satellites?',
  family: 'Optical astronomy',
  order: 31,
  manualPage: 'optical',
};

export default entry;
