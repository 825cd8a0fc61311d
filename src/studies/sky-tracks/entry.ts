import type { StudyEntry } from '../study.ts';

const entry: StudyEntry = {
  id: 'sky-tracks',
  name: 'Tracks and Sun limits',
  question: 'Where is each satellite at these times, and when is the sky free of them?',
  family: 'Optical astronomy',
  order: 42,
  manualPage: 'sky-tracks',
};

export default entry;
