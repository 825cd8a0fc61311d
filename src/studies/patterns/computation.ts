import { atOnce } from '../at-once.ts';
import type { Computation } from '../study.ts';
import type { PatternsValues } from './fields.ts';
import { gainMap } from './gain-map.ts';
import { reportOf } from './report.ts';

const computation: Computation<PatternsValues, 0, null> = {
  ...atOnce(reportOf, 0.05),
  queries: { gainMap },
};

export default computation;
