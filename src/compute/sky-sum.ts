import type { Kernel } from './compute.ts';
import { skySumFloat64 } from './float64/sky-sum.ts';
import type { SkySumInput, SkySumOutput } from './sky-sum-input.ts';
import { skySumWasm } from './wasm/sky-sum.ts';
import { skySumWebGpu } from './webgpu/sky-sum.ts';

/** Interpolates tracks, and sums what a telescope receives from them in each of many pointings. */
export const skySum: Kernel<SkySumInput, SkySumOutput> = {
  float64: skySumFloat64,
  wasm: skySumWasm,
  webgpu: skySumWebGpu,
};
