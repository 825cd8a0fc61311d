// Link selection. The rule is to go down all pairs by score, then cell, then satellite, and accept
// each whose cell and satellite both have room. Its outcome is the only stable matching, so it is
// found here without a sort: cells propose down their own lists, and a full satellite ejects its
// worst. That also lets a trial bar some pairs, and mend only what they disturb.
import { requireCount } from '../errors.ts';
import { type Candidates, nextEntry, scoreOf } from './candidates.ts';

export interface LinkLimits {
  /** Satellites that serve one cell at once. */
  nco: number;
  /** Beams of one satellite; null for no limit. */
  nbeam: number | null;
}

export type PairTest = (cell: number, satellite: number) => boolean;

const NONE = -1;
const EXHAUSTED = -2;
const UNLIMITED = 2 ** 30;

// One array holds all state, so that one journal can undo it. A satellite has these words:
const FIRST_LINK = 0;
const LOAD = 1;
const CAPACITY = 2;
const WORST_LINK = 3;
const LAST_REFUSAL = 4;
const SATELLITE_WORDS = 5;
// A cell has `nco` links, of these words. Its last proposal is kept with the first.
const ENTRY = 0;
const NEXT = 1;
const PREVIOUS = 2;
const CELL = 3;
const PROPOSAL = 4;
const LINK_WORDS = 5;

const REFUSAL_WORDS = 3;

export class Matching {
  /** How many links are filled. */
  linkCount = 0;

  private readonly nco: number;
  private readonly nbeam: number;
  private candidates: Candidates;
  private state = new Int32Array();
  private satellitesAt = 0;
  /** Cell, entry, and the same satellite's refusal before. */
  private readonly refusals: number[] = [];
  private readonly pending: number[] = [];
  private isBarred: PairTest | null = null;
  private trial: { journal: number[]; touched: Set<number> } | null = null;

  /** A cell with a weight below 0 is idle. */
  constructor({ nco, nbeam }: LinkLimits, candidates: Candidates, weights?: ArrayLike<number>) {
    requireCount('nco', nco);
    requireCount('nbeam', nbeam ?? 1);
    this.nco = nco;
    this.nbeam = nbeam ?? UNLIMITED;
    this.candidates = candidates;
    this.restart(candidates, weights);
  }

  /** Matches another instant in the same memory. */
  restart(candidates: Candidates, weights?: ArrayLike<number>): void {
    const cellCount = candidates.places.length;
    this.candidates = candidates;
    this.satellitesAt = cellCount * this.nco * LINK_WORDS;
    const size = this.satellitesAt + candidates.satelliteCount * SATELLITE_WORDS;
    if (this.state.length < size) this.state = new Int32Array(size);
    const state = this.state.fill(NONE);
    for (let at = this.satellitesAt; at < size; at += SATELLITE_WORDS) {
      state[at + LOAD] = 0;
      state[at + CAPACITY] = this.nbeam;
    }
    this.refusals.length = 0;
    this.linkCount = 0;
    for (let cell = 0; cell < cellCount; cell++) {
      if (weights && weights[cell] < 0) continue;
      if (this.takeBest(cell) && this.nco === 1) continue;
      this.propose(cell);
      if (this.pending.length > 0) this.settle();
    }
  }

  loadOf(satellite: number): number {
    return this.state[this.wordsOf(satellite) + LOAD];
  }

  /** Whether any satellite has turned a cell away. If not, the limit on beams made no difference. */
  get hasRefused(): boolean {
    return this.refusals.length > 0;
  }

  /** The cells that a satellite serves. */
  cellsOf(satellite: number): number[] {
    const { state } = this;
    const cells = new Array<number>(this.loadOf(satellite));
    let link = state[this.wordsOf(satellite) + FIRST_LINK];
    for (let index = 0; index < cells.length; index++, link = state[link + NEXT]) {
      cells[index] = state[link + CELL];
    }
    return cells;
  }

  /** The satellites that serve a cell, the best first. */
  satellitesOf(cell: number): number[] {
    const { candidates } = this;
    return this.linksOf(cell)
      .map((link) => this.state[link + ENTRY])
      .sort((a, b) => scoreOf(candidates, cell, b) - scoreOf(candidates, cell, a) || a - b)
      .map((entry) => candidates.satellites[entry]);
  }

  /** Undoes whatever `action` bars. `touched` collects the satellites whose links change. */
  tryOut<T>(action: (touched: Set<number>) => T): T {
    const [{ linkCount, state }, refusalWords] = [this, this.refusals.length];
    const trial = { journal: [] as number[], touched: new Set<number>() };
    this.trial = trial;
    const outcome = action(trial.touched);
    const { journal } = trial;
    for (let at = journal.length - 2; at >= 0; at -= 2) state[journal[at]] = journal[at + 1];
    [this.linkCount, this.refusals.length] = [linkCount, refusalWords];
    [this.trial, this.isBarred] = [null, null];
    return outcome;
  }

  /**
   * Makes this the matching of the pairs that are left. `isBarred` must also hold for all that was
   * barred before, and what it adds must belong to `satellites`.
   */
  bar(satellites: number[], isBarred: PairTest): void {
    this.isBarred = isBarred;
    const { state } = this;
    const vacant: number[] = [];
    for (const satellite of satellites) {
      const at = this.wordsOf(satellite);
      const wasFull = state[at + LOAD] >= state[at + CAPACITY];
      for (let link = state[at + FIRST_LINK]; link !== NONE; link = state[link + NEXT]) {
        if (!isBarred(state[link + CELL], satellite)) continue;
        this.release(link);
        this.pending.push(state[link + CELL]);
      }
      // Its freed beams are held back at first: cells that it once refused have a claim to them.
      if (wasFull) {
        this.set(at + CAPACITY, state[at + LOAD]);
        vacant.push(satellite);
      }
    }
    this.settle();
    for (const satellite of vacant) this.set(this.wordsOf(satellite) + CAPACITY, this.nbeam);
    for (const satellite of vacant) this.fillVacancies(satellite, vacant);
  }

  private wordsOf(satellite: number): number {
    return this.satellitesAt + satellite * SATELLITE_WORDS;
  }

  private firstLinkOf(cell: number): number {
    return cell * this.nco * LINK_WORDS;
  }

  private linksOf(cell: number): number[] {
    const links: number[] = [];
    for (let link = this.firstLinkOf(cell); link < this.firstLinkOf(cell + 1); link += LINK_WORDS) {
      if (this.state[link + ENTRY] !== NONE) links.push(link);
    }
    return links;
  }

  private freeLinkOf(cell: number): number {
    const end = this.firstLinkOf(cell + 1);
    for (let link = this.firstLinkOf(cell); link < end; link += LINK_WORDS) {
      if (this.state[link + ENTRY] === NONE) return link;
    }
    return NONE;
  }

  private set(at: number, value: number): void {
    if (this.trial !== null) this.trial.journal.push(at, this.state[at]);
    this.state[at] = value;
  }

  private outranks(cell: number, entry: number, otherCell: number, otherEntry: number): boolean {
    const score = scoreOf(this.candidates, cell, entry);
    const other = scoreOf(this.candidates, otherCell, otherEntry);
    if (score !== other) return score > other;
    return cell === otherCell ? entry < otherEntry : cell < otherCell;
  }

  private beats(cell: number, entry: number, link: number): boolean {
    return this.outranks(cell, entry, this.state[link + CELL], this.state[link + ENTRY]);
  }

  private worseOf(link: number, other: number): number {
    return this.beats(this.state[link + CELL], this.state[link + ENTRY], other) ? other : link;
  }

  private worstLinkOf(satellite: number): number {
    const { state } = this;
    const at = this.wordsOf(satellite);
    if (state[at + WORST_LINK] !== NONE) return state[at + WORST_LINK];
    let worst = state[at + FIRST_LINK];
    for (let link = worst; link !== NONE; link = state[link + NEXT]) {
      worst = this.worseOf(link, worst);
    }
    this.set(at + WORST_LINK, worst);
    return worst;
  }

  private hold(link: number, cell: number, entry: number): void {
    const at = this.changeLoad(this.candidates.satellites[entry], 1);
    const next = this.state[at + FIRST_LINK];
    this.set(link + ENTRY, entry);
    this.set(link + CELL, cell);
    this.set(link + NEXT, next);
    this.set(link + PREVIOUS, NONE);
    if (next !== NONE) this.set(next + PREVIOUS, link);
    this.set(at + FIRST_LINK, link);
  }

  private release(link: number): void {
    const { state } = this;
    const at = this.changeLoad(this.candidates.satellites[state[link + ENTRY]], -1);
    const next = state[link + NEXT];
    const previous = state[link + PREVIOUS];
    this.set(previous === NONE ? at + FIRST_LINK : previous + NEXT, next);
    if (next !== NONE) this.set(next + PREVIOUS, previous);
    this.set(link + ENTRY, NONE);
  }

  private changeLoad(satellite: number, change: number): number {
    const at = this.wordsOf(satellite);
    this.set(at + LOAD, this.state[at + LOAD] + change);
    this.set(at + WORST_LINK, NONE);
    this.linkCount += change;
    if (this.trial !== null) this.trial.touched.add(satellite);
    return at;
  }

  private refuse(satellite: number, cell: number, entry: number): void {
    const at = this.wordsOf(satellite) + LAST_REFUSAL;
    this.refusals.push(cell, entry, this.state[at]);
    this.set(at, this.refusals.length - REFUSAL_WORDS);
  }

  /** Most cells get their first choice. This links them as `hold` would, but with no journal. */
  private takeBest(cell: number): boolean {
    const { state, candidates } = this;
    const entry = candidates.best === null ? NONE : candidates.best[candidates.places[cell]];
    if (entry === NONE) return false;
    const at = this.wordsOf(candidates.satellites[entry]);
    if (state[at + LOAD] >= this.nbeam) return false;
    const link = this.firstLinkOf(cell);
    const next = state[at + FIRST_LINK];
    state[link + ENTRY] = entry;
    state[link + PROPOSAL] = entry;
    state[link + CELL] = cell;
    state[link + NEXT] = next;
    if (next !== NONE) state[next + PREVIOUS] = link;
    state[at + FIRST_LINK] = link;
    state[at + LOAD]++;
    this.linkCount++;
    return true;
  }

  private settle(): void {
    for (let cell = this.pending.pop(); cell !== undefined; cell = this.pending.pop()) {
      this.propose(cell);
    }
  }

  private propose(cell: number): void {
    const { state, candidates } = this;
    const proposal = this.firstLinkOf(cell) + PROPOSAL;
    for (let link = this.freeLinkOf(cell); link !== NONE; link = this.freeLinkOf(cell)) {
      if (state[proposal] === EXHAUSTED) return;
      const entry = nextEntry(candidates, cell, state[proposal]);
      this.set(proposal, entry === NONE ? EXHAUSTED : entry);
      if (entry === NONE) return;
      const satellite = candidates.satellites[entry];
      if (this.isBarred !== null && this.isBarred(cell, satellite)) continue;
      const at = this.wordsOf(satellite);
      if (state[at + LOAD] < state[at + CAPACITY] || this.makeRoom(satellite, cell, entry)) {
        this.hold(link, cell, entry);
      }
    }
  }

  /** A full satellite refuses the proposal, or else its worst link. */
  private makeRoom(satellite: number, cell: number, entry: number): boolean {
    const worst = this.worstLinkOf(satellite);
    if (worst === NONE || !this.beats(cell, entry, worst)) {
      this.refuse(satellite, cell, entry);
      return false;
    }
    const ejected = this.state[worst + CELL];
    this.refuse(satellite, ejected, this.state[worst + ENTRY]);
    this.release(worst);
    this.pending.push(ejected);
    return true;
  }

  private worstLinkOfCell(cell: number): number {
    return this.linksOf(cell).reduce((worst, link) => this.worseOf(link, worst));
  }

  private wants(cell: number, entry: number): boolean {
    if (this.linksOf(cell).some((link) => this.state[link + ENTRY] === entry)) return false;
    return this.freeLinkOf(cell) !== NONE || this.beats(cell, entry, this.worstLinkOfCell(cell));
  }

  /** Free beams go to the best of the refused cells, each of which may free a beam elsewhere. */
  private fillVacancies(satellite: number, vacant: number[]): void {
    const { state, refusals } = this;
    const at = this.wordsOf(satellite);
    while (state[at + LOAD] < this.nbeam) {
      let [cell, entry] = [NONE, NONE];
      for (let row = state[at + LAST_REFUSAL]; row !== NONE; row = refusals[row + 2]) {
        const [other, otherEntry] = [refusals[row], refusals[row + 1]];
        if (cell !== NONE && !this.outranks(other, otherEntry, cell, entry)) continue;
        if (this.isBarred?.(other, satellite) || !this.wants(other, otherEntry)) continue;
        [cell, entry] = [other, otherEntry];
      }
      if (cell === NONE) return;

      if (this.freeLinkOf(cell) === NONE) {
        const worst = this.worstLinkOfCell(cell);
        vacant.push(this.candidates.satellites[state[worst + ENTRY]]);
        this.release(worst);
      }
      this.hold(this.freeLinkOf(cell), cell, entry);
      // Should it lose a link again, it must go on from its new worst.
      if (this.freeLinkOf(cell) === NONE) {
        this.set(this.firstLinkOf(cell) + PROPOSAL, state[this.worstLinkOfCell(cell) + ENTRY]);
      }
    }
  }
}
