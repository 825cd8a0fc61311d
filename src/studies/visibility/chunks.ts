import { runsOf } from '../blocks/runs.ts';

/** Some integrations in a row. */
export interface Stint {
  first: number;
  count: number;
}

/** A chunk of this many visibilities takes about 20 MB. */
export const CHUNK_VISIBILITIES = 262_144;

export function splitStint({ first, count }: Stint, most: number): Stint[] {
  return runsOf(count, most).map(([start, end]) => ({ first: first + start, count: end - start }));
}
