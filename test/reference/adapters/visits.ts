import { readFileSync } from 'node:fs';
import { readVisits } from '../../../src/formats/visits/read.ts';

export default {
  async 'asteroids.readVisits'({ visitsFile, rows, ...filter }) {
    const { visits } = await readVisits(readFileSync(visitsFile), filter);
    return { count: visits.length, visits: rows.map((row) => visits[row]) };
  },
};
