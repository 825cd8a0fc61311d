/** Null where there is no WebGPU. A software adapter is far slower than WASM SIMD. */
export async function openGpu(options: { allowSoftware: boolean }): Promise<GPUDevice | null> {
  if (typeof navigator === 'undefined' || !('gpu' in navigator)) return null;
  try {
    const adapter = await navigator.gpu.requestAdapter({ powerPreference: 'high-performance' });
    if (!adapter || (adapter.info.isFallbackAdapter && !options.allowSoftware)) return null;
    return await adapter.requestDevice();
  } catch {
    return null;
  }
}
