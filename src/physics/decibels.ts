/** Zero power gives −Infinity, which files write as null. */
export function toDb(powerRatio: number): number {
  return 10 * Math.log10(powerRatio);
}

export function fromDb(levelDb: number): number {
  return Math.exp(levelDb * (Math.LN10 / 10));
}
