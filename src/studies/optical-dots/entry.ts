import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'optical-dots',
  name: 'Satellites as dots',
  question: 'How many satellites will stand in my sky at once, and how bright will they be?',
  family: 'Optical astronomy',
  order: 33,
  manualPage: 'optical',
};

export default entry;
