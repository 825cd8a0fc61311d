import { baseName } from '../../formats/file-name.ts';
import { checkFileSize } from '../../formats/limits.ts';
import type { LibraryItem } from '../../storage/database.ts';
import { type Library, NotStoredError, type StoredItem } from '../../storage/library.ts';
import type { DataFiles } from '../../studies/data-files.ts';
import { scenarioFiles } from '../../studies/scenario.ts';
import type { FileReference } from '../../studies/schema/fields.ts';
import type { UsedFile } from '../../studies/schema/walk.ts';
import type { Scenario } from '../../studies/study.ts';
import type { App } from './app.svelte.ts';

/** The library as the page sees it: its items, and the data files that scenarios name. */
export class Shelf {
  items: LibraryItem[] = $state.raw([]);
  readonly library: Library;
  private readonly app: App;

  constructor(app: App, library: Library) {
    this.app = app;
    this.library = library;
    library.subscribe(() => void this.refresh());
    void this.refresh();
  }

  find(id: string | null | undefined): LibraryItem | undefined {
    return this.items.find((item) => item.id === id);
  }

  /** Gives whether the browser stored them. If not, it says so, and they last until closing. */
  async keep(...entries: StoredItem[]): Promise<boolean> {
    try {
      await this.library.put(...entries);
      // Asked at a save, since some browsers put the question to the user. The library shows the answer.
      void navigator.storage?.persist?.().catch(() => false);
      return true;
    } catch (error) {
      if (!(error instanceof NotStoredError)) throw error;
      const what = entries.length === 1 ? `"${entries[0].item.name}"` : 'The items';
      this.app.notices.show({
        tone: 'note',
        text: `${what} could not be stored: ${error.message}. You can use it until you close this page.`,
      });
      return false;
    } finally {
      await this.refresh();
    }
  }

  /** Reads a data file in a worker, refuses it if it is not of that content, and keeps it. */
  async addFile(
    content: string,
    name: string,
    blob: Blob,
    origin?: string,
  ): Promise<FileReference> {
    checkFileSize(name, blob.size);
    // A copy, since a File stops being readable when it changes on disk.
    const copy = new Blob([await blob.arrayBuffer()]);
    const { sha256, summary } = await this.app.hosts.desk.run((host) =>
      host.describeFile(content, name, copy),
    );
    const item: LibraryItem = {
      id: sha256,
      kind: 'file',
      topic: content,
      name: this.find(sha256)?.name ?? name,
      savedUnixS: Date.now() / 1000,
      bytes: copy.size,
      summary,
      origin,
    };
    await this.keep({ item, content: copy });
    return { name, sha256 };
  }

  /** Keeps the data that came inside a scenario file. */
  async addCarried(scenario: Scenario, files: DataFiles): Promise<void> {
    for (const { field, reference } of await scenarioFiles(scenario)) {
      const blob = files[reference.sha256 ?? ''];
      if (blob) await this.addFile(field.content, reference.name, blob);
    }
  }

  /** For each file that a scenario names without a hash, takes the newest of that name, and says so. */
  async findNamedFiles(given: Scenario): Promise<Scenario> {
    const scenario = structuredClone(given);
    const names: string[] = [];
    for (const { field, reference } of await scenarioFiles(scenario)) {
      const item = this.items.find(
        ({ topic, name }) => topic === field.content && name === baseName(reference.name),
      );
      if (reference.sha256 !== null || !item) continue;
      reference.sha256 = item.id;
      if (!names.includes(item.name)) names.push(item.name);
    }
    if (names.length === 0) return given;
    this.app.notices.show({
      tone: 'note',
      text: `Taken from the library by name: ${names.join(', ')}.`,
    });
    return scenario;
  }

  /** The data of a scenario, and those of its files that are not here. */
  async gather(scenario: Scenario): Promise<{ files: DataFiles; missing: UsedFile[] }> {
    const files: DataFiles = {};
    const missing: UsedFile[] = [];
    for (const used of await scenarioFiles(scenario)) {
      const { sha256 } = used.reference;
      const stored = sha256 === null ? undefined : await this.library.get(sha256);
      if (stored) files[stored.item.id] = stored.content;
      else missing.push(used);
    }
    return { files, missing };
  }

  private async refresh(): Promise<void> {
    this.items = await this.library.list();
  }
}
