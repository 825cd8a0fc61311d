import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'epfd',
  name: 'Data loss (EPFD)',
  question: 'Does a constellation break the 2 % data-loss limit at my radio telescope?',
  family: 'Radio astronomy',
  order: 10,
  manualPage: 'epfd',
};

export default entry;
