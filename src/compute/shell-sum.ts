import type { Kernel } from './compute.ts';
import { shellSumFloat64 } from './float64/shell-sum.ts';
import type { ShellSumInput } from './shell-sum-input.ts';
import { shellSumWasm } from './wasm/shell-sum.ts';
import { shellSumWebGpu } from './webgpu/shell-sum.ts';

/** One output of the analytic optical model, summed over shells along each of many lines of sight. */
export const shellSum: Kernel<ShellSumInput, Float32Array | Float64Array> = {
  float64: shellSumFloat64,
  wasm: shellSumWasm,
  webgpu: shellSumWebGpu,
};
