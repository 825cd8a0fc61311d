import { messageOf } from '../../physics/errors.ts';

/** The latest answer to a question that is asked again whenever what it depends on changes. */
export class Answer<T> {
  /** Stays while the next is being worked out. */
  value: T | null = $state.raw(null);
  fault = $state('');
  isPending = $state(false);

  /** Construct it in a component. `ask` must read its state before it awaits anything. */
  constructor(ask: (signal: AbortSignal) => Promise<T> | null) {
    $effect(() => {
      const controller = new AbortController();
      const settle = (value: T | null, fault: string): void => {
        if (controller.signal.aborted) return;
        [this.value, this.fault, this.isPending] = [value, fault, false];
      };
      const answer = ask(controller.signal);
      this.isPending = true;
      (answer ?? Promise.resolve(null)).then(
        (value) => settle(value, ''),
        (error: unknown) => settle(null, messageOf(error)),
      );
      return () => controller.abort();
    });
  }
}
