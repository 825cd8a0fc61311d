// Finished tasks and derived data. All of it can be computed again, so a failed write is no loss.
import type { DerivedStore, TaskOutput } from '../studies/host.ts';
import type { PartStore } from '../studies/runner.ts';
import { type CacheEntry, type Database, type Schema, sizeOf } from './database.ts';

const MAX_CACHE_BYTES = 500_000_000;
const MAX_CACHE_ENTRIES = 400;
const RUNS_KEPT_IN_MEMORY = 4;

/** Between two look-ups for what to drop, so that a run of small tasks does not do one each. */
const TRIM_PAUSE_MS = 10_000;

type CacheValue = Schema['cacheValues']['value'];

function partsOf(key: string): IDBKeyRange {
  return IDBKeyRange.bound([key], [key, []]);
}

async function drop(database: Database, keys: string[]): Promise<void> {
  const transaction = database.transaction(['cacheEntries', 'cacheValues'], 'readwrite');
  const deletions = keys.flatMap((key) => [
    transaction.objectStore('cacheEntries').delete(key),
    transaction.objectStore('cacheValues').delete(partsOf(key)),
  ]);
  await Promise.all([...deletions, transaction.done]);
}

/** Drops the entries that were used longest ago, but never the newest. */
async function trim(database: Database): Promise<void> {
  const entries = (await database.getAll('cacheEntries')).sort((a, b) => b.usedUnixS - a.usedUnixS);
  let bytes = 0;
  const surplus = entries.filter((entry, rank) => {
    bytes += entry.bytes;
    return rank > 0 && (bytes > MAX_CACHE_BYTES || rank >= MAX_CACHE_ENTRIES);
  });
  await drop(
    database,
    surplus.map(({ key }) => key),
  );
}

export class Cache implements PartStore, DerivedStore {
  private readonly database: Promise<Database | null>;
  private readonly onFault: (error: unknown) => void;
  private readonly runs = new Map<string, Map<string, TaskOutput>>();
  private lastTrimMs = -Infinity;

  constructor(
    database: Promise<Database | null>,
    onFault: (error: unknown) => void = () => undefined,
  ) {
    this.database = database;
    this.onFault = onFault;
  }

  async load(runKey: string): Promise<Map<string, TaskOutput>> {
    const outputs = this.runs.get(runKey) ?? ((await this.read(runKey)) as Map<string, TaskOutput>);
    this.runs.delete(runKey);
    this.runs.set(runKey, outputs);
    for (const key of [...this.runs.keys()].slice(0, -RUNS_KEPT_IN_MEMORY)) this.runs.delete(key);
    return outputs;
  }

  save(runKey: string, taskKey: string, output: TaskOutput, isLasting: boolean): void {
    this.runs.get(runKey)?.set(taskKey, output);
    if (isLasting) void this.write([runKey, taskKey], 'Finished tasks', output);
  }

  async get(key: string): Promise<unknown> {
    const value = (await this.read(key)).get('');
    return value && 'derived' in value ? value.derived : undefined;
  }

  put(key: string, label: string, derived: unknown): Promise<void> {
    return this.write([key, ''], label, { derived });
  }

  async entries(): Promise<CacheEntry[]> {
    return (await (await this.database)?.getAll('cacheEntries')) ?? [];
  }

  async clear(): Promise<void> {
    const database = await this.database;
    if (database) await drop(database, await database.getAllKeys('cacheEntries'));
  }

  private async read(key: string): Promise<Map<string, CacheValue>> {
    try {
      const database = await this.database;
      const entry = await database?.get('cacheEntries', key);
      if (!database || !entry) return new Map();
      const { store } = database.transaction('cacheValues');
      const [keys, values] = await Promise.all([
        store.getAllKeys(partsOf(key)),
        store.getAll(partsOf(key)),
      ]);
      database.put('cacheEntries', { ...entry, usedUnixS: Date.now() / 1000 }).catch(this.onFault);
      return new Map(keys.map(([, part], index) => [part, values[index]]));
    } catch (error) {
      this.onFault(error);
      return new Map();
    }
  }

  private async write(place: [string, string], label: string, value: CacheValue): Promise<void> {
    const [key] = place;
    try {
      const database = await this.database;
      if (!database) return;
      const transaction = database.transaction(['cacheEntries', 'cacheValues'], 'readwrite');
      const entries = transaction.objectStore('cacheEntries');
      const update = async (): Promise<void> => {
        const bytes = ((await entries.get(key))?.bytes ?? 0) + sizeOf(value);
        await entries.put({ key, label, bytes, usedUnixS: Date.now() / 1000 });
        await transaction.objectStore('cacheValues').put(value, place);
      };
      await Promise.all([update(), transaction.done]);
      if (performance.now() - this.lastTrimMs < TRIM_PAUSE_MS) return;
      this.lastTrimMs = performance.now();
      await trim(database);
    } catch (error) {
      this.onFault(error);
    }
  }
}
