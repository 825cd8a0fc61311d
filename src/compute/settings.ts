import { InputError, quote } from '../physics/errors.ts';

export type Backend = 'webgpu' | 'wasm' | 'float64';
export type BackendChoice = 'auto' | Backend;

export const BACKEND_NAMES: Record<BackendChoice, string> = {
  auto: 'Automatic',
  webgpu: 'WebGPU',
  wasm: 'WASM SIMD',
  float64: 'Double precision',
};

export const MAX_WORKERS = 64;

/** How to compute. Nothing here is science, so none of it is part of a scenario. */
export interface ComputeSettings {
  /** `auto` takes WebGPU where there is a hardware adapter, and otherwise WASM SIMD. */
  backend: BackendChoice;
  /** Null suits the number to the device. */
  workers: number | null;
}

function isBackendChoice(value: string): value is BackendChoice {
  return Object.hasOwn(BACKEND_NAMES, value);
}

export function checkComputeSettings(given: {
  backend?: unknown;
  workers?: unknown;
}): ComputeSettings {
  const { backend = 'auto', workers = null } = given;
  if (typeof backend !== 'string' || !isBackendChoice(backend)) {
    const choices = Object.keys(BACKEND_NAMES).join(', ');
    throw new InputError(`backend must be one of ${choices}; got ${quote(String(backend))}.`);
  }
  if (workers === null) return { backend, workers };
  if (!Number.isInteger(workers) || Number(workers) < 1 || Number(workers) > MAX_WORKERS) {
    throw new InputError(`workers must be a whole number from 1 to ${MAX_WORKERS}.`);
  }
  return { backend, workers: Number(workers) };
}

/** Each worker holds its own copy of the satellites, so more than eight seldom pay. */
export function workerCount({ workers }: ComputeSettings, cores: number): number {
  return workers ?? Math.max(1, Math.min(8, cores));
}
