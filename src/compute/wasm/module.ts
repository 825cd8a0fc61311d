/** What every module takes from wasm/memory.ts. */
interface MemoryExports {
  memory: WebAssembly.Memory;
  reserve(bytes: number): number;
  releaseAll(): void;
}

type NumberArray = Float32Array | Float64Array | Int16Array | Int32Array | Uint32Array | Uint8Array;

/** An instance of a kernel, and the means to move arrays in and out of its memory. */
class WasmModule<Exports> {
  readonly exports: Exports & MemoryExports;

  constructor(instance: WebAssembly.Instance) {
    this.exports = instance.exports as Exports & MemoryExports;
  }

  /** Copies an array in and gives its address, which holds until `releaseAll`. */
  write(values: NumberArray): number {
    const address = this.exports.reserve(values.byteLength);
    const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    new Uint8Array(this.exports.memory.buffer).set(bytes, address);
    return address;
  }

  readFloat64(address: number, length: number): Float64Array {
    return new Float64Array(this.exports.memory.buffer, address, length).slice();
  }

  readFloat32(address: number, length: number): Float32Array {
    return new Float32Array(this.exports.memory.buffer, address, length).slice();
  }
}

/** Takes what `import … from '….ts?wasm'` gives. The module is compiled on first use, once. */
export function lazyModule<Exports>(base64Binary: string): () => Promise<WasmModule<Exports>> {
  let module: Promise<WasmModule<Exports>> | undefined;
  return () =>
    (module ??= WebAssembly.instantiate(
      Uint8Array.from(atob(base64Binary), (char) => char.charCodeAt(0)),
    ).then(({ instance }) => new WasmModule<Exports>(instance)));
}
