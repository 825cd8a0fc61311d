/** Gives numbers uniform in [0, 1). */
export type Random = () => number;

/** The 32-bit finaliser of MurmurHash3. */
function scramble(word: number): number {
  let mixed = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

/**
 * The stream of the sfc32 generator that belongs to a seed and to whole-number keys, such as an
 * iteration. A task that draws only from its own stream gives the same result on any worker.
 * Shared links rely on these very numbers: the algorithm must never change.
 */
export function randomStream(seed: number, ...keys: number[]): Random {
  const startWord = (salt: number): number =>
    [seed, ...keys].reduce((hash, key) => scramble((hash ^ key) + 0x9e3779b9), scramble(salt));
  let [a, b, c] = [startWord(1), startWord(2), startWord(3)];
  let counter = 1;

  const next: Random = () => {
    const word = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + word) | 0;
    return (word >>> 0) / 2 ** 32;
  };
  for (let warmUp = 0; warmUp < 12; warmUp++) next();
  return next;
}
