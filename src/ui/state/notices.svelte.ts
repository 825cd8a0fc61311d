import { messageOf } from '../../physics/errors.ts';

export interface Notice {
  text: string;
  tone: 'done' | 'note' | 'fault';
  /** Lines under the text. */
  details?: string[];
  action?: { label: string; run(): unknown };
}

const DONE_SHOWN_MS = 4000;
const MAX_SHOWN = 4;

/** Messages at the foot of the page. Only a plain "done" goes away by itself. */
export class Notices {
  shown: Notice[] = $state.raw([]);

  show(notice: Notice): void {
    const others = this.shown.filter(({ text }) => text !== notice.text);
    this.shown = [...others, notice].slice(-MAX_SHOWN);
    if (notice.tone === 'done' && !notice.action)
      setTimeout(() => this.dismiss(notice), DONE_SHOWN_MS);
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }

  /** Runs what a user asked for, and tells them if it fails. */
  async attempt(what: string, action: () => unknown): Promise<void> {
    try {
      await action();
    } catch (error) {
      this.show({ tone: 'fault', text: `Could not ${what}. ${messageOf(error)}` });
    }
  }
}
