import { messageOf } from '../../../physics/errors.ts';
import { type Leg, LEG_S } from '../../../physics/orbits/swarm.ts';
import type { TimeWindow } from '../../../studies/blocks/window.ts';

const LEGS_KEPT = 4;

/** The clock of the live sky, and the legs of track around it, which a worker computes ahead. */
export class Player {
  /** The time asked for. */
  unixS: number;
  isPlaying = $state(false);
  speed = $state(10);
  /** The latest time whose leg has arrived, which is what can be drawn. */
  shown = $state.raw<{ unixS: number; leg: Leg } | null>(null);
  fault = $state('');

  readonly window: TimeWindow;
  private readonly fetchLeg: (startUnixS: number) => Promise<Leg>;
  private legs: Leg[] = [];
  private isFetching = false;
  private frame = 0;

  constructor(window: TimeWindow, fetchLeg: (startUnixS: number) => Promise<Leg>) {
    this.window = window;
    this.fetchLeg = fetchLeg;
    this.unixS = $state(window.startUnixS);
  }

  get endUnixS(): number {
    return this.window.startUnixS + this.window.durationS;
  }

  seek(unixS: number): void {
    this.unixS = Math.min(this.endUnixS, Math.max(this.window.startUnixS, unixS));
    const startUnixS = LEG_S * Math.floor(this.unixS / LEG_S);
    const leg = this.legs.find((one) => one.startUnixS === startUnixS);
    if (leg) this.shown = { unixS: this.unixS, leg };
    if (!leg || this.isPlaying) void this.load(leg ? startUnixS + LEG_S : startUnixS);
  }

  play(): void {
    this.pause();
    if (this.unixS >= this.endUnixS) this.seek(this.window.startUnixS);
    this.isPlaying = true;
    let lastMs = performance.now();
    const advance = (): void => {
      const nowMs = performance.now();
      // While a leg is awaited the clock waits too, unless it is showing real time.
      const isWaiting = this.shown?.unixS !== this.unixS && this.speed > 1;
      this.seek(this.unixS + (isWaiting ? 0 : (this.speed * (nowMs - lastMs)) / 1000));
      lastMs = nowMs;
      if (this.unixS < this.endUnixS) this.frame = requestAnimationFrame(advance);
      else this.pause();
    };
    this.frame = requestAnimationFrame(advance);
  }

  pause(): void {
    cancelAnimationFrame(this.frame);
    this.isPlaying = false;
  }

  /** One at a time, so that dragging the slider asks only for where it ends up. */
  private async load(startUnixS: number): Promise<void> {
    if (this.isFetching || this.fault || this.legs.some((leg) => leg.startUnixS === startUnixS))
      return;
    this.isFetching = true;
    try {
      this.legs = [...this.legs, await this.fetchLeg(startUnixS)].slice(-LEGS_KEPT);
    } catch (error) {
      this.fault = messageOf(error);
      this.pause();
    }
    this.isFetching = false;
    this.seek(this.unixS);
  }
}
