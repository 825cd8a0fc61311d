import { SvelteMap } from 'svelte/reactivity';
import { messageOf } from '../../physics/errors.ts';
import type { Job } from '../../studies/host.ts';
import type { Result } from '../../studies/result.ts';
import { type Progress, StudyRun, untilAborted } from '../../studies/runner.ts';
import { scenarioProblems } from '../../studies/scenario.ts';
import type { Problem } from '../../studies/schema/check.ts';
import type { UsedFile } from '../../studies/schema/walk.ts';
import type { Scenario, StudyDefinition, StudyEntry } from '../../studies/study.ts';
import type { App } from './app.svelte.ts';

export type RunState =
  | { is: 'idle' | 'planning' }
  | { is: 'waiting'; estimateS: number; done: number; total: number }
  | { is: 'running'; progress: Progress }
  | { is: 'lacking'; missing: UsedFile[] }
  | { is: 'failed'; message: string };

/** A study that would take longer waits for a click on Run. */
const AUTOMATIC_RUN_S = 8;

/** A study this quick follows a slider without pause; a slower one waits for typing to stop. */
const LIVE_RUN_S = 0.25;
const TYPING_PAUSE_MS = 250;

/** One study on the page: the scenario being edited, its run, and the latest result. */
export class Session<Values = object> {
  readonly entry: StudyEntry;
  readonly definition: StudyDefinition;

  draft: Scenario & Values;
  /** Goes up when the whole form is replaced, which clears what was typed in it. */
  revision = $state(0);
  /** Text in the form that cannot be read, by path. The draft keeps the last good value. */
  readonly typos = new SvelteMap<string, string>();
  state: RunState = $state.raw({ is: 'idle' });
  result: Result | null = $state.raw(null);

  private readonly app: App;
  private resultDraft: Scenario | null = $state.raw(null);
  private controller = new AbortController();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isLive = false;
  private isBusy = false;

  constructor(app: App, entry: StudyEntry, definition: StudyDefinition, draft: Scenario & Values) {
    this.app = app;
    this.entry = entry;
    this.definition = definition;
    this.draft = $state.raw(draft);
  }

  readonly problems: Problem[] = $derived.by(() => [
    ...Array.from(this.typos, ([path, message]) => ({ path, message })),
    ...scenarioProblems(this.definition, this.draft),
  ]);

  /** Whether the result on show is not that of the form. */
  get isStale(): boolean {
    return this.result !== null && (this.resultDraft !== this.draft || this.typos.size > 0);
  }

  /** Takes a changed scenario, and brings the result up to date. */
  edit(draft: Scenario & Values): void {
    // An example's title would go on naming a site or a band that the user has since changed.
    const isExample = this.definition.examples.some(({ title }) => title === draft.title);
    this.draft = isExample && draft.title === this.draft.title ? { ...draft, title: '' } : draft;
    this.app.remember(this);
    if (this.isBusy && this.isLive) return;
    this.stop();
    this.timer = setTimeout(() => void this.refresh(), this.isLive ? 0 : TYPING_PAUSE_MS);
  }

  /** Replaces the whole form. A finished result of that very scenario is shown as it is. */
  replace(draft: Scenario & Values, result?: Result): void {
    this.stop();
    this.draft = draft;
    this.revision++;
    this.typos.clear();
    this.show(result ?? null, draft);
    if (!result) void this.refresh();
  }

  /** Plans the draft, and runs it if it is quick or `insist` is set. */
  async refresh(insist = false): Promise<void> {
    this.stop();
    const { draft } = this;
    const { signal } = this.controller;
    if (scenarioProblems(this.definition, draft).length > 0) return;
    this.isBusy = true;
    this.state = { is: 'planning' };
    let outcome: RunState;
    try {
      outcome = await this.run(draft, insist, signal);
    } catch (error) {
      outcome = { is: 'failed', message: messageOf(error) };
    }
    if (signal.aborted) return;
    this.isBusy = false;
    this.state = outcome;
    if (this.draft !== draft) await this.refresh();
  }

  /** Stops the run. Its finished tasks are kept, and Run goes on from them. */
  cancel(): void {
    const { state } = this;
    this.stop();
    if (state.is !== 'running') return;
    const { done, total, remainingS } = state.progress;
    this.state = { is: 'waiting', estimateS: remainingS ?? NaN, done, total };
  }

  stop(): void {
    clearTimeout(this.timer);
    this.controller.abort();
    this.controller = new AbortController();
    this.isBusy = false;
    this.state = { is: 'idle' };
  }

  /** Puts a follow-up question to the study, about the scenario of a result. */
  async query<Answer>(
    result: Result,
    name: string,
    question: unknown,
    signal?: AbortSignal,
  ): Promise<Answer> {
    const { job } = await this.jobOf(result.provenance.scenario);
    const answer = this.app.hosts.desk.run((host) => host.query(job, name, question), signal);
    return (await untilAborted(answer, signal)) as Answer;
  }

  private async jobOf(scenario: Scenario): Promise<{ job: Job; missing: UsedFile[] }> {
    const { files, missing } = await this.app.shelf.gather(scenario);
    return { job: { scenario, files, backend: this.app.preferences.backend }, missing };
  }

  private async run(draft: Scenario, insist: boolean, signal: AbortSignal): Promise<RunState> {
    const { job, missing } = await this.jobOf(draft);
    if (missing.length > 0) return { is: 'lacking', missing };
    const run = await StudyRun.plan(job, { hosts: this.app.hosts, store: this.app.cache, signal });
    const { estimateS, done, total } = run;
    this.isLive = run.costS < LIVE_RUN_S;
    if (!this.isLive && this.draft !== draft) return { is: 'idle' };
    if (estimateS > AUTOMATIC_RUN_S && !insist) return { is: 'waiting', estimateS, done, total };

    const result = await run.finish({
      onProgress: (progress) => {
        if (!signal.aborted) this.state = { is: 'running', progress };
      },
      onPreview: (preview) => {
        if (!signal.aborted) this.show(preview, draft);
      },
    });
    this.show(result, draft);
    return { is: 'idle' };
  }

  private show(result: Result | null, draft: Scenario): void {
    this.result = result;
    this.resultDraft = draft;
  }
}
