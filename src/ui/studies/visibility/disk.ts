// Writing straight to disk, where the browser has the File System Access API.
import type { Sink, SinkFile } from '../../../formats/interferometry/dataset.ts';
import { InputError } from '../../../physics/errors.ts';

interface Pickers {
  showSaveFilePicker(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
  showDirectoryPicker(options: { mode: 'readwrite' }): Promise<FileSystemDirectoryHandle>;
}

export interface DiskSink extends Sink {
  /** Drops the files that are still being written. */
  abandon(): Promise<void>;
}

const pickers = globalThis as unknown as Pickers;

export function canWriteToDisk(): boolean {
  return 'showSaveFilePicker' in globalThis && 'showDirectoryPicker' in globalThis;
}

function sinkOf(handleOf: (path: string) => Promise<FileSystemFileHandle>): DiskSink {
  const streams = new Set<FileSystemWritableFileStream>();
  return {
    async create(path, size): Promise<SinkFile> {
      const stream = await (await handleOf(path)).createWritable();
      streams.add(stream);
      await stream.truncate(size);
      return {
        write: (position, data) => stream.write({ type: 'write', position, data }),
        close: () => stream.close().finally(() => streams.delete(stream)),
      };
    },
    async abandon() {
      await Promise.allSettled(Array.from(streams, (stream) => stream.abort()));
    },
  };
}

export async function pickFile(suggestedName: string): Promise<DiskSink> {
  const handle = await pickers.showSaveFilePicker({ suggestedName });
  return sinkOf(() => Promise.resolve(handle));
}

async function holds(folder: FileSystemDirectoryHandle, name: string): Promise<boolean> {
  try {
    await folder.getDirectoryHandle(name);
    return true;
  } catch (error) {
    return !(error instanceof DOMException && error.name === 'NotFoundError');
  }
}

/** Asks for the folder in which `names` are to be made. It never writes over what is there. */
export async function pickFolder(names: string[]): Promise<DiskSink> {
  const root = await pickers.showDirectoryPicker({ mode: 'readwrite' });
  for (const name of names) {
    if (await holds(root, name)) {
      throw new InputError(
        `That folder holds ${name} already. Choose another, or change the title.`,
      );
    }
  }
  const sink = sinkOf(async (path) => {
    const parts = path.split('/');
    let folder = root;
    for (const part of parts.slice(0, -1))
      folder = await folder.getDirectoryHandle(part, { create: true });
    return folder.getFileHandle(parts[parts.length - 1], { create: true });
  });
  return {
    ...sink,
    async abandon() {
      await sink.abandon();
      await Promise.allSettled(names.map((name) => root.removeEntry(name, { recursive: true })));
    },
  };
}
