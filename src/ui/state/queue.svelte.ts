import { isRecord } from '../../formats/json.ts';
import { messageOf } from '../../physics/errors.ts';
import { loadDraft, saveDraft } from '../../storage/drafts.ts';
import type { Verdict } from '../../studies/result.ts';
import type { Progress } from '../../studies/runner.ts';
import type { App } from './app.svelte.ts';
import { keepResult } from './saving.ts';

/** A scenario of the library, and what came of it. With neither result nor fault, it waits. */
export interface QueueEntry {
  scenarioId: string;
  resultId?: string;
  verdict?: Verdict;
  fault?: string;
}

/** It is stored beside the forms of the studies, under a name that none of them has. */
const STORED = { study: 'queue', version: 1 };

/** Runs scenarios in turn, whatever page is open, and keeps their results in the library. */
export class Queue {
  entries: QueueEntry[] = $state.raw([]);
  current: { entry: QueueEntry; progress: Progress | null } | null = $state.raw(null);

  private readonly app: App;
  private readonly loading: Promise<void>;
  private controller = new AbortController();

  constructor(app: App) {
    this.app = app;
    this.loading = loadDraft(app.database, STORED.study).then((stored) => {
      if (isRecord(stored) && stored.version === STORED.version) {
        this.entries = stored.entries as QueueEntry[];
      }
    });
  }

  get waiting(): QueueEntry[] {
    return this.entries.filter(({ resultId, fault }) => !resultId && !fault);
  }

  /** One that is there already waits anew. */
  async add(scenarioId: string): Promise<void> {
    await this.loading;
    if (this.current?.entry.scenarioId === scenarioId) return;
    const place = this.entries.findIndex((entry) => entry.scenarioId === scenarioId);
    this.set(this.entries.toSpliced(place < 0 ? this.entries.length : place, 1, { scenarioId }));
  }

  remove(entry: QueueEntry): void {
    if (this.current?.entry === entry) this.stop();
    this.set(this.entries.filter((other) => other !== entry));
  }

  /** A scenario that fails does not hold up the rest. */
  async run(): Promise<void> {
    const { signal } = this.controller;
    for (let entry = this.waiting.at(0); entry; entry = this.waiting.at(0)) {
      this.current = { entry, progress: null };
      const outcome = await this.runEntry(entry, signal).catch((error: unknown) => ({
        fault: messageOf(error),
      }));
      if (signal.aborted) return;
      this.set(this.entries.map((other) => (other === entry ? { ...entry, ...outcome } : other)));
    }
    this.current = null;
  }

  /** Finished tasks are kept, so a later run goes on from them. */
  stop(): void {
    this.controller.abort();
    this.controller = new AbortController();
    this.current = null;
  }

  private async runEntry(entry: QueueEntry, signal: AbortSignal): Promise<Partial<QueueEntry>> {
    const [{ documentOfItem }, { runAside }] = await Promise.all([
      import('../library/actions.ts'),
      import('./run-aside.ts'),
    ]);
    const { scenarios } = await documentOfItem(this.app, entry.scenarioId);
    const scenario = await this.app.shelf.findNamedFiles(scenarios[0]);
    const result = await runAside(this.app, scenario, signal, (progress) => {
      if (!signal.aborted) this.current = { entry, progress };
    });
    const { id } = await keepResult(this.app, result);
    return { resultId: id, verdict: result.verdict };
  }

  private set(entries: QueueEntry[]): void {
    this.entries = entries;
    // The library has said already if nothing can be stored.
    saveDraft(this.app.database, { ...STORED, entries }).catch(() => undefined);
  }
}
