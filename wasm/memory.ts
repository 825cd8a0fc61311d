// Kernels take memory from one growing block, and the caller frees it all before the next call.

/** The address is aligned to 16 bytes. The content is whatever was there. */
export function reserve(bytes: usize): usize {
  return heap.alloc(bytes);
}

export function reserveZeros(bytes: usize): usize {
  const address = heap.alloc(bytes);
  memory.fill(address, 0, bytes);
  return address;
}

export function releaseAll(): void {
  heap.reset();
}
