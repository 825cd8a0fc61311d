import { mkdir, open } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Sink } from '../formats/interferometry/dataset.ts';
import { withPath } from './files.ts';

/** Writes under a folder, and never over a file that is there. */
export function folderSink(folder: string): Sink {
  return {
    async create(name, size) {
      const path = join(folder, name);
      const file = await withPath('write', path, async () => {
        await mkdir(dirname(path), { recursive: true });
        const opened = await open(path, 'wx');
        await opened.truncate(size);
        return opened;
      });
      return {
        write: (position, bytes) =>
          withPath('write', path, async () => {
            for (let done = 0; done < bytes.length;) {
              const left = bytes.length - done;
              done += (await file.write(bytes, done, left, position + done)).bytesWritten;
            }
          }),
        close: () => withPath('write', path, () => file.close()),
      };
    },
  };
}
