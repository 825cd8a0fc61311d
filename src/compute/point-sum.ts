import type { Kernel } from './compute.ts';
import { pointSumFloat64 } from './float64/point-sum.ts';
import type { PointSumInput } from './point-sum-input.ts';
import { pointSumWasm } from './wasm/sky-sum.ts';
import { pointSumWebGpu } from './webgpu/point-sum.ts';

/**
 * The sky sum for single instants, with one sum for each probe. It adds up a satellite's beams
 * towards the station, and then the satellites in each pointing of the telescope.
 */
export const pointSum: Kernel<PointSumInput, Float64Array | Float32Array> = {
  float64: pointSumFloat64,
  wasm: pointSumWasm,
  webgpu: pointSumWebGpu,
};
