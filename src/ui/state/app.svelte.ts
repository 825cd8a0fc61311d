import { createContext } from 'svelte';
import { decodeLink, linkFragment } from '../../formats/link.ts';
import { Cache } from '../../storage/cache.ts';
import { describeStorageFault, openDatabase } from '../../storage/database.ts';
import { loadDraft, saveDraft } from '../../storage/drafts.ts';
import { Library } from '../../storage/library.ts';
import {
  loadPreferences,
  type Preferences,
  savePreferences,
  watchPreferences,
} from '../../storage/preferences.ts';
import { loadDefinition, STUDIES, studyEntry } from '../../studies/registry.ts';
import type { Result } from '../../studies/result.ts';
import type { Hosts } from '../../studies/runner.ts';
import {
  carryOver,
  checkScenario,
  exampleScenario,
  reviveDraft,
  scenarioProblems,
} from '../../studies/scenario.ts';
import type { Scenario } from '../../studies/study.ts';
import { Offline } from '../offline/offline.svelte.ts';
import { browserHosts } from '../workers/hosts.ts';
import { Notices } from './notices.svelte.ts';
import { Queue } from './queue.svelte.ts';
import { parseRoute, type Route } from './route.ts';
import { Session } from './session.svelte.ts';
import { Shelf } from './shelf.svelte.ts';

/** Browsers limit how often the address may be rewritten. */
const ADDRESS_PAUSE_MS = 350;

/** All that the parts of the page share. Components get it from `useApp`. */
export class App {
  route: Route = $state.raw(parseRoute(location.hash));
  preferences: Preferences = $state.raw(loadPreferences());
  /** The study that is open, or that was before a page such as the manual. */
  session: Session | null = $state.raw(null);

  readonly notices = new Notices();
  readonly offline = new Offline(this.notices);
  readonly database = openDatabase();
  readonly shelf: Shelf = new Shelf(this, new Library(this.database));
  readonly cache = new Cache(this.database, (error) => this.reportStorageFault(error));
  readonly queue: Queue = new Queue(this);
  hosts: Hosts = browserHosts(this.preferences);

  private addressTimer: ReturnType<typeof setTimeout> | undefined;
  private hasReportedStorageFault = false;
  /** Whether the user has set up the open study, so that its site and satellites should follow. */
  private isPersonal = false;
  private navigations = 0;

  constructor() {
    addEventListener('hashchange', () => void this.navigate());
    watchPreferences(
      (preferences) => (this.preferences = { ...preferences, workers: this.preferences.workers }),
    );
    void this.navigate();
  }

  get isOnStudy(): boolean {
    return this.route.page === '' || STUDIES.some(({ id }) => id === this.route.page);
  }

  prefer(changes: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...changes };
    savePreferences(this.preferences);
    if (!('workers' in changes || 'backend' in changes)) return;
    this.session?.stop();
    this.queue.stop();
    this.hosts.tasks.close();
    this.hosts = { ...this.hosts, tasks: browserHosts(this.preferences).tasks };
    void this.session?.refresh();
  }

  /** Shows a scenario, in whichever study it belongs to. */
  async open(scenario: Scenario, result?: Result): Promise<void> {
    const navigation = ++this.navigations;
    await this.showStudy(await this.shelf.findNamedFiles(scenario), navigation, result);
    if (this.route.page !== scenario.study) history.pushState(null, '', `#/${scenario.study}`);
    this.route = parseRoute(location.hash);
    if (this.session) this.remember(this.session);
  }

  /** Opens files of any known kind. */
  openFiles(files: File[]): Promise<void> {
    return this.notices.attempt('open the files', async () => {
      const { openFiles } = await import('./open-file.ts');
      await openFiles(this, files);
    });
  }

  /** Keeps the form through a reload: in storage, and in the address, which is thus always a link. */
  remember<Values>({ draft, definition }: Session<Values>): void {
    this.isPersonal = true;
    // While the form is at fault, the last whole one is what a reload brings back.
    if (scenarioProblems(definition, draft).length > 0) return;
    saveDraft(this.database, draft).catch((error: unknown) => this.reportStorageFault(error));
    clearTimeout(this.addressTimer);
    if (!this.isOnStudy) return;
    // Until the new link is written, a reload must not find the old one.
    if (location.hash.includes('?')) history.replaceState(null, '', `#/${draft.study}`);
    const { hash } = location;
    const writeLink = (): void => {
      // The user may have followed a link, of which the page has not been told yet.
      if (location.hash === hash) history.replaceState(null, '', linkFragment(draft));
    };
    this.addressTimer = setTimeout(writeLink, ADDRESS_PAUSE_MS);
  }

  private async navigate(): Promise<void> {
    clearTimeout(this.addressTimer);
    const navigation = ++this.navigations;
    this.route = parseRoute(location.hash);
    if (!this.isOnStudy) return;
    const study = this.route.page || (this.session?.entry.id ?? STUDIES[0].id);
    const payload = this.route.query.get('s');

    let linked = null as Scenario | null;
    if (payload !== null) {
      await this.notices.attempt(
        'open the link, so the study below is NOT the one that was sent',
        async () => {
          linked = await checkScenario(decodeLink(payload));
        },
      );
    }
    await this.notices.attempt('open the study', async () => {
      const isOpen = linked
        ? JSON.stringify(linked) === JSON.stringify(this.session?.draft)
        : this.session?.entry.id === study;
      if (isOpen) return;
      const scenario = linked ?? (await this.startingScenario(study));
      await this.showStudy(scenario, navigation);
      this.isPersonal ||= linked !== null;
    });
  }

  private async startingScenario(study: string): Promise<Scenario> {
    const kept = await reviveDraft(await loadDraft(this.database, study));
    const scenario = kept ?? (await exampleScenario(study));
    const before = this.session;
    const isCarried = before && this.isPersonal && before.problems.length === 0;
    this.isPersonal ||= kept !== null;
    return isCarried ? carryOver(before.draft, scenario) : scenario;
  }

  private async showStudy(scenario: Scenario, navigation: number, result?: Result): Promise<void> {
    const definition = await loadDefinition(scenario.study);
    if (navigation !== this.navigations) return;
    if (this.session?.entry.id !== scenario.study) {
      this.session?.stop();
      this.session = new Session(this, studyEntry(scenario.study), definition, scenario);
    }
    this.session.replace(scenario, result);
  }

  private reportStorageFault(error: unknown): void {
    if (this.hasReportedStorageFault) return;
    this.hasReportedStorageFault = true;
    const reason = describeStorageFault(error);
    this.notices.show({
      tone: 'note',
      text: `Your work cannot be kept on this device: ${reason}. Studies still run; keep a link or a file.`,
    });
  }
}

export const [useApp, provideApp] = createContext<App>();
