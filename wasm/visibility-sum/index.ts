export { releaseAll, reserve } from '../memory';
export { sumRuns } from './sum';
