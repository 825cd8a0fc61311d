// Random draws that are a function of what they are for, such as a step, a cell and a satellite.
// So they do not depend on batching, and stay the same when a mitigation removes other cells.
// Shared links rely on these very numbers, and the candidate kernels repeat them: never change them.

export const DRAW_PURPOSES = { selection: 1, activity: 2, power: 3 };

/** Folds a whole number into a 32-bit word. The mixer is Wellons's "lowbias32". */
export function fold(word: number, key: number): number {
  let mixed = ((word ^ key) + 0x9e3779b9) | 0;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x7feb352d);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x846ca68b);
  return mixed ^ (mixed >>> 16);
}

export function wordOf(...keys: number[]): number {
  return keys.reduce(fold, 0);
}

/** Uniform in [0, 1), in the 24 bits that float32 holds exactly. */
export function drawOf(word: number, first: number, second: number): number {
  return (fold(fold(word, first), second) >>> 8) / 2 ** 24;
}
