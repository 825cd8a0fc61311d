import { type Database, describeStorageFault, type LibraryItem } from './database.ts';

export interface StoredItem {
  item: LibraryItem;
  content: Blob;
}

/** The item is still held in memory, and can be used until the page is closed. */
export class NotStoredError extends Error {}

const CHANNEL = 'quietsky-library';

/** What the user has chosen to keep. Every change is one transaction, so tabs cannot mix theirs. */
export class Library {
  private readonly database: Promise<Database | null>;
  private readonly unstored = new Map<string, StoredItem>();
  private readonly listeners = new Set<() => void>();
  private readonly otherTabs = new BroadcastChannel(CHANNEL);

  constructor(database: Promise<Database | null>) {
    this.database = database;
    this.otherTabs.onmessage = () => this.listeners.forEach((listener) => listener());
  }

  /** Calls back after each change, in this tab or another. */
  subscribe(listener: () => void): void {
    this.listeners.add(listener);
  }

  /** The newest first. */
  async list(): Promise<LibraryItem[]> {
    const stored = await this.read((database) => database.getAll('items'));
    const items = new Map(stored?.map((item) => [item.id, item]));
    for (const [id, { item }] of this.unstored) items.set(id, item);
    return [...items.values()].sort((a, b) => b.savedUnixS - a.savedUnixS);
  }

  isStored(id: string): boolean {
    return !this.unstored.has(id);
  }

  async get(id: string): Promise<StoredItem | undefined> {
    const [item, content] =
      (await this.read((database) => {
        const transaction = database.transaction(['items', 'contents']);
        return Promise.all([
          transaction.objectStore('items').get(id),
          transaction.objectStore('contents').get(id),
        ]);
      })) ?? [];
    return this.unstored.get(id) ?? (item && content && { item, content });
  }

  /** Stores all or none. Throws a NotStoredError if the browser would not take them. */
  async put(...entries: StoredItem[]): Promise<void> {
    try {
      const database = await this.database;
      if (!database) throw new Error('this browser allows the app no storage');
      const transaction = database.transaction(['items', 'contents'], 'readwrite');
      const write = async (): Promise<void> => {
        for (const { item, content } of entries) {
          await transaction.objectStore('contents').put(content, item.id);
          await transaction.objectStore('items').put(item);
        }
      };
      await Promise.all([write(), transaction.done]);
      for (const { item } of entries) this.unstored.delete(item.id);
    } catch (error) {
      for (const entry of entries) this.unstored.set(entry.item.id, entry);
      throw new NotStoredError(describeStorageFault(error));
    } finally {
      this.announce();
    }
  }

  async rename(id: string, name: string): Promise<void> {
    const held = this.unstored.get(id);
    const database = await this.database;
    if (held) {
      held.item = { ...held.item, name };
    } else if (database) {
      const transaction = database.transaction('items', 'readwrite');
      const item = await transaction.store.get(id);
      await Promise.all([item && transaction.store.put({ ...item, name }), transaction.done]);
    }
    this.announce();
  }

  /** Gives what was removed: `put` it back to undo. */
  async remove(id: string): Promise<StoredItem | undefined> {
    const stored = await this.get(id);
    // A Blob from IndexedDB may not outlive its record.
    const removed = stored && {
      ...stored,
      content: new Blob([await stored.content.arrayBuffer()]),
    };
    this.unstored.delete(id);
    const transaction = (await this.database)?.transaction(['items', 'contents'], 'readwrite');
    await Promise.all([
      transaction?.objectStore('items').delete(id),
      transaction?.objectStore('contents').delete(id),
      transaction?.done,
    ]);
    this.announce();
    return removed;
  }

  /** A database that another tab has closed by upgrading it reads as empty. */
  private async read<T>(query: (database: Database) => Promise<T>): Promise<T | undefined> {
    try {
      const database = await this.database;
      return database ? await query(database) : undefined;
    } catch {
      return undefined;
    }
  }

  private announce(): void {
    this.otherTabs.postMessage(null);
    this.listeners.forEach((listener) => listener());
  }
}
