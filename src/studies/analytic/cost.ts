import type { StudyContext } from '../study.ts';

/** Rough costs on one core, for one shell along one line of sight. */
const FLOAT32_PAIR_S = 1e-8;
const FLOAT64_PAIR_S = 2e-7;

export function shellSumCostS(shells: number, sights: number, { compute }: StudyContext): number {
  return shells * sights * (compute.choice === 'float64' ? FLOAT64_PAIR_S : FLOAT32_PAIR_S);
}
