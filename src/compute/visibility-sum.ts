import type { Kernel } from './compute.ts';
import { visibilitySumFloat64 } from './float64/visibility-sum.ts';
import type { VisibilitySumInput, VisibilitySumOutput } from './visibility-sum-input.ts';
import { visibilitySumWasm } from './wasm/visibility-sum.ts';
import { visibilitySumWebGpu } from './webgpu/visibility-sum.ts';

/** Correlates what each antenna receives from many sources. It takes a sine an antenna, not a pair. */
export const visibilitySum: Kernel<VisibilitySumInput, VisibilitySumOutput> = {
  float64: visibilitySumFloat64,
  wasm: visibilitySumWasm,
  webgpu: visibilitySumWebGpu,
};
