import type { CandidateSearchInput, CandidateSearchOutput } from './candidate-search-input.ts';
import type { Kernel } from './compute.ts';
import { candidateSearchFloat64 } from './float64/candidate-search.ts';
import { candidateSearchWasm } from './wasm/candidate-search.ts';
import { candidateSearchWebGpu } from './webgpu/candidate-search.ts';

/** Scores each cell against the satellites near it, and finds each cell's best. */
export const candidateSearch: Kernel<CandidateSearchInput, CandidateSearchOutput> = {
  float64: candidateSearchFloat64,
  wasm: candidateSearchWasm,
  webgpu: candidateSearchWebGpu,
};
