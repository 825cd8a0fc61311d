// Writes HDF5 through h5wasm, which is large, and so is loaded only here.
import type { Group } from 'h5wasm';

export interface Hdf5Dataset {
  values: Float64Array | Float32Array | Int32Array;
  /** Default: one axis. The last varies fastest. */
  shape?: number[];
}

export interface Hdf5Tree {
  /** Of the root. */
  attributes: Record<string, string | number>;
  /** By path, such as `const/times`. Groups are made as they are needed. */
  datasets: Record<string, Hdf5Dataset>;
}

/** Smaller datasets are not worth compressing. */
const MIN_COMPRESSED_VALUES = 1000;
const CHUNK_VALUES = 250_000;

let fileCount = 0;

function addDataset(
  root: Group,
  path: string,
  { values, shape = [values.length] }: Hdf5Dataset,
): void {
  const names = path.split('/');
  const parent = names
    .slice(0, -1)
    .reduce(
      (group, name) =>
        group.keys().includes(name) ? (group.get(name) as Group) : group.create_group(name),
      root,
    );
  const chunkRows = Math.min(shape[0], Math.ceil((CHUNK_VALUES * shape[0]) / values.length));
  const packing = { chunks: [chunkRows, ...shape.slice(1)], compression: 'gzip' as const };
  parent.create_dataset({
    name: names[names.length - 1],
    data: values,
    shape,
    ...(values.length >= MIN_COMPRESSED_VALUES && packing),
  });
}

export async function writeHdf5({
  attributes,
  datasets,
}: Hdf5Tree): Promise<Uint8Array<ArrayBuffer>> {
  const h5wasm = await import('h5wasm');
  // This file system is h5wasm's own, in memory.
  const { FS } = await h5wasm.ready;
  const path = `/export-${fileCount++}.h5`;
  const file = new h5wasm.File(path, 'w');
  try {
    for (const [name, value] of Object.entries(attributes)) {
      file.create_attribute(name, value, null, typeof value === 'number' ? '<d' : null);
    }
    for (const [name, dataset] of Object.entries(datasets)) addDataset(file, name, dataset);
  } finally {
    file.close();
  }
  const bytes = FS.readFile(path) as Uint8Array<ArrayBuffer>;
  FS.unlink(path);
  return bytes;
}
