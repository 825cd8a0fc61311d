/** Events as rows of numbers in one array: a million objects would not fit where these do. */
export class Rows<Key extends string> {
  readonly count: number;
  private readonly keys: readonly Key[];
  private readonly parts: Float64Array[];
  /** For each row in order of its first key, its part and its place there. */
  private readonly partOf: Uint32Array;
  private readonly placeOf: Uint32Array;

  constructor(keys: readonly Key[], parts: Float64Array[]) {
    this.keys = keys;
    this.parts = parts;
    this.count = parts.reduce((count, part) => count + part.length / keys.length, 0);
    const [partOf, placeOf] = [new Uint32Array(this.count), new Uint32Array(this.count)];
    const firstValues = new Float64Array(this.count);
    let row = 0;
    parts.forEach((part, index) => {
      for (let place = 0; place < part.length; place += keys.length, row++) {
        partOf[row] = index;
        placeOf[row] = place;
        firstValues[row] = part[place];
      }
    });
    const order = placeOf
      .map((_, index) => index)
      .sort((a, b) => firstValues[a] - firstValues[b] || a - b);
    this.partOf = order.map((index) => partOf[index]);
    this.placeOf = order.map((index) => placeOf[index]);
  }

  get(row: number, key: Key): number {
    return this.parts[this.partOf[row]][this.placeOf[row] + this.keys.indexOf(key)];
  }

  /** A column of whatever is worked out from each row. */
  map(read: (row: number) => number): Float64Array {
    const values = new Float64Array(this.count);
    for (let row = 0; row < this.count; row++) values[row] = read(row);
    return values;
  }
}

/** Appends an event to the numbers of a part. */
export function addRow<Key extends string>(
  numbers: number[],
  keys: readonly Key[],
  event: Record<Key, number>,
): void {
  for (const key of keys) numbers.push(event[key]);
}
