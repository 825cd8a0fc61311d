import { messageOf } from '../physics/errors.ts';
import type { Backend, BackendChoice } from './settings.ts';
import { openGpu } from './webgpu/device.ts';

/** One computation, written for each back end. The float64 one is its definition. */
export interface Kernel<Input, Output> {
  float64(input: Input): Output;
  wasm(input: Input): Promise<Output>;
  /** Without it, WASM SIMD stands in. */
  webgpu?(input: Input, device: GPUDevice): Promise<Output>;
}

/** What really ran, and why, where that is not what was asked for. */
export interface ComputeRecord {
  backends: Backend[];
  notes: string[];
}

/** Runs kernels on the chosen back end, and on the next best once that one has failed. */
export class Compute {
  readonly choice: BackendChoice;
  private device: Promise<GPUDevice | null> | undefined;
  private hasSimd = true;
  private readonly used = new Set<Backend>();
  private readonly notes = new Set<string>();

  constructor(choice: BackendChoice) {
    this.choice = choice;
  }

  async run<Input, Output>(kernel: Kernel<Input, Output>, input: Input): Promise<Output> {
    const device = kernel.webgpu ? await (this.device ??= this.openDevice()) : null;
    if (device && kernel.webgpu) {
      try {
        return this.ranOn('webgpu', await kernel.webgpu(input, device));
      } catch (error) {
        this.device = Promise.resolve(null);
        device.destroy();
        this.notes.add(`The GPU failed (${messageOf(error)}), so the processor took over.`);
      }
    }
    if (this.choice !== 'float64' && this.hasSimd) {
      try {
        return this.ranOn('wasm', await kernel.wasm(input));
      } catch (error) {
        if (!(error instanceof WebAssembly.CompileError)) throw error;
        this.hasSimd = false;
        this.notes.add('This browser lacks WASM SIMD, so the much slower float64 back end ran.');
      }
    }
    return this.ranOn('float64', kernel.float64(input));
  }

  /** A GPU repays large calls, where the processor is quicker with what stays in its cache. */
  async hasGpu(): Promise<boolean> {
    return (await (this.device ??= this.openDevice())) !== null;
  }

  /** What has run since the last call. */
  takeRecord(): ComputeRecord {
    const record = { backends: [...this.used], notes: [...this.notes] };
    this.used.clear();
    this.notes.clear();
    return record;
  }

  private ranOn<Output>(backend: Backend, output: Output): Output {
    this.used.add(backend);
    return output;
  }

  private async openDevice(): Promise<GPUDevice | null> {
    if (this.choice === 'auto') return openGpu({ allowSoftware: false });
    if (this.choice !== 'webgpu') return null;
    const device = await openGpu({ allowSoftware: true });
    if (!device) this.notes.add('WebGPU was asked for, but is not available here.');
    return device;
  }
}
