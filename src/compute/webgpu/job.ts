/** The entry point `main` of a WGSL source. Its buffers are bindings 0, 1, … of group 0. */
export type Shader = string;

const pipelinesByDevice = new WeakMap<GPUDevice, Map<Shader, GPUComputePipeline>>();

function pipelineOf(device: GPUDevice, code: Shader): GPUComputePipeline {
  const pipelines = pipelinesByDevice.get(device) ?? new Map<Shader, GPUComputePipeline>();
  pipelinesByDevice.set(device, pipelines);
  const pipeline =
    pipelines.get(code) ??
    device.createComputePipeline({
      layout: 'auto',
      compute: { module: device.createShaderModule({ code }), entryPoint: 'main' },
    });
  pipelines.set(code, pipeline);
  return pipeline;
}

/** The buffers and dispatches of one call of a kernel. Get one from `withGpuJob`. */
class GpuJob {
  private readonly device: GPUDevice;
  private readonly buffers: GPUBuffer[] = [];

  constructor(device: GPUDevice) {
    this.device = device;
  }

  /** A storage buffer full of zeros. */
  allocate(bytes: number): GPUBuffer {
    const { STORAGE, COPY_SRC, COPY_DST } = GPUBufferUsage;
    return this.createBuffer(bytes, STORAGE | COPY_SRC | COPY_DST);
  }

  upload(values: Float32Array | Uint32Array | Int32Array): GPUBuffer {
    return this.fill(this.allocate(values.byteLength), values);
  }

  /** A uniform buffer for a struct of `f32` fields. */
  uniforms(values: number[]): GPUBuffer {
    const { UNIFORM, COPY_DST } = GPUBufferUsage;
    const buffer = this.createBuffer(4 * values.length, UNIFORM | COPY_DST);
    return this.fill(buffer, Float32Array.from(values));
  }

  /** Each dispatch is its own submission. Keep it short: browsers end long ones. */
  dispatch(shader: Shader, bindings: GPUBuffer[], workgroups: [x: number, y?: number]): void {
    const pipeline = pipelineOf(this.device, shader);
    const entries = bindings.map((buffer, binding) => ({ binding, resource: { buffer } }));
    const layout = pipeline.getBindGroupLayout(0);
    const encoder = this.device.createCommandEncoder();
    const pass = encoder.beginComputePass();
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, this.device.createBindGroup({ layout, entries }));
    pass.dispatchWorkgroups(...workgroups);
    pass.end();
    this.device.queue.submit([encoder.finish()]);
  }

  /** Fails if the device has been lost. */
  async download(source: GPUBuffer): Promise<ArrayBuffer> {
    const { MAP_READ, COPY_DST } = GPUBufferUsage;
    const copy = this.createBuffer(source.size, MAP_READ | COPY_DST);
    const encoder = this.device.createCommandEncoder();
    encoder.copyBufferToBuffer(source, 0, copy, 0, source.size);
    this.device.queue.submit([encoder.finish()]);
    await copy.mapAsync(GPUMapMode.READ);
    return copy.getMappedRange().slice(0);
  }

  destroy(): void {
    for (const buffer of this.buffers) buffer.destroy();
  }

  private createBuffer(bytes: number, usage: number): GPUBuffer {
    const buffer = this.device.createBuffer({ size: 16 * Math.ceil(bytes / 16 || 1), usage });
    this.buffers.push(buffer);
    return buffer;
  }

  private fill(buffer: GPUBuffer, values: Float32Array | Uint32Array | Int32Array): GPUBuffer {
    this.device.queue.writeBuffer(buffer, 0, values.buffer, values.byteOffset, values.byteLength);
    return buffer;
  }
}

/** WebGPU answers a faulty call by doing nothing. This turns that into an error, not into zeros. */
export async function withGpuJob<T>(
  device: GPUDevice,
  work: (job: GpuJob) => Promise<T>,
): Promise<T> {
  const filters: GPUErrorFilter[] = ['validation', 'out-of-memory', 'internal'];
  for (const filter of filters) device.pushErrorScope(filter);
  const job = new GpuJob(device);
  const [outcome] = await Promise.allSettled([work(job)]);
  job.destroy();
  const faults = await Promise.all(filters.map(() => device.popErrorScope()));
  const fault = faults.find((error) => error !== null);
  if (fault) throw new Error(fault.message);
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}
