import { zipSync } from 'fflate';
import type { Sink, SinkFile } from './dataset.ts';

/** Keeps an export in memory, for a browser that cannot write to disk. */
export class MemorySink implements Sink {
  readonly files = new Map<string, Uint8Array<ArrayBuffer>>();

  create(path: string, size: number): Promise<SinkFile> {
    const content = new Uint8Array(size);
    this.files.set(path, content);
    return Promise.resolve({
      write: (position, bytes) => Promise.resolve(content.set(bytes, position)),
      close: () => Promise.resolve(),
    });
  }

  /** Not compressed: noise would not shrink. */
  zip(): Uint8Array<ArrayBuffer> {
    return zipSync(Object.fromEntries(this.files), { level: 0 });
  }
}
