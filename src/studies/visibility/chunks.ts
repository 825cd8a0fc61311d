/** Some integrations in a row. */
export interface Stint {
  first: number;
  count: number;
}

/** A chunk of this many visibilities takes about 20 MB. */
export const CHUNK_VISIBILITIES = 262_144;

export function splitStint({ first, count }: Stint, most: number): Stint[] {
  return Array.from({ length: Math.ceil(count / most) }, (_, index) => ({
    first: first + index * most,
    count: Math.min(most, count - index * most),
  }));
}
