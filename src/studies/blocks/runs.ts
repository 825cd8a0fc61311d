/** From the first up to, but not including, the end. */
export type Run = [first: number, end: number];

/** Cuts all from 0 to `total` into tasks. Only the last may be shorter than `length`. */
export function runsOf(total: number, length: number): Run[] {
  return Array.from({ length: Math.ceil(total / length) }, (_, run) => [
    run * length,
    Math.min(total, (run + 1) * length),
  ]);
}
