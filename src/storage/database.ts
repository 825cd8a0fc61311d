import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { messageOf } from '../physics/errors.ts';
import type { FileSummary } from '../studies/data-files.ts';
import type { TaskOutput } from '../studies/host.ts';

/** What the library lists. The content is in a store of its own, so that listing stays quick. */
export interface LibraryItem {
  /** For a data file, its SHA-256. */
  id: string;
  kind: 'file' | 'preset' | 'scenario' | 'result';
  /** A file's content, a preset's block, or the study of a scenario or result. */
  topic: string;
  name: string;
  savedUnixS: number;
  bytes: number;
  summary?: FileSummary;
  /** The address that a file was fetched from. */
  origin?: string;
}

/** Something that can be computed again, and so may be dropped when room is short. */
export interface CacheEntry {
  key: string;
  label: string;
  usedUnixS: number;
  bytes: number;
}

export interface Schema extends DBSchema {
  items: { key: string; value: LibraryItem };
  contents: { key: string; value: Blob };
  /** The form of each study, as it was last left. */
  drafts: { key: string; value: unknown };
  /** When each address was last asked for. */
  attempts: { key: string; value: number };
  cacheEntries: { key: string; value: CacheEntry };
  /** Under the key of a cache entry: a run's finished tasks, or one derived value. */
  cacheValues: { key: [entry: string, part: string]; value: TaskOutput | { derived: unknown } };
}

export type Database = IDBPDatabase<Schema>;

const NAME = 'quietsky';

/** A later version must add a step to `upgrade`, and a test that opens a database of this one. */
const VERSION = 1;

/** Null where the browser refuses storage. The app then computes all the same. */
export async function openDatabase(): Promise<Database | null> {
  try {
    const database = await openDB<Schema>(NAME, VERSION, {
      upgrade(fresh) {
        fresh.createObjectStore('items', { keyPath: 'id' });
        fresh.createObjectStore('cacheEntries', { keyPath: 'key' });
        for (const store of ['contents', 'drafts', 'attempts', 'cacheValues'] as const) {
          fresh.createObjectStore(store);
        }
      },
      // A tab with a newer release must be able to upgrade.
      blocking: () => database.close(),
    });
    return database;
  } catch {
    return null;
  }
}

export function describeStorageFault(error: unknown): string {
  const isFull = error instanceof Error && error.name === 'QuotaExceededError';
  return isFull ? "the browser's storage is full" : messageOf(error) || 'the browser refused';
}

/** Roughly what a value takes once stored. */
export function sizeOf(value: unknown): number {
  if (ArrayBuffer.isView(value) || value instanceof ArrayBuffer) return value.byteLength;
  if (value instanceof Blob) return value.size;
  if (typeof value === 'string') return value.length;
  if (typeof value !== 'object' || value === null) return 8;
  return Object.values(value).reduce((total: number, item) => total + sizeOf(item), 0);
}
