import {
  checkElements,
  DEFAULT_H_MAG,
  elementsOf,
  elementValues,
  type OrbitFormat,
  type SmallBody,
} from '../../physics/asteroids/orbit.ts';
import { InputError, isInputError, requireRange } from '../../physics/errors.ts';

export const MAX_ORBITS = 2_000_000;
const MAX_LISTED_ROWS = 100;

/** These end the reading of a huge file that holds no orbits. */
const MAX_SKIPPED_ROWS = 20_000;
const MAX_LINES = 2 * MAX_ORBITS;

export type BadRows = 'skip' | 'refuse';

/**
 * Reads the lines of one layout. It gives null for a line that holds no orbit, such as a comment,
 * and NaN for an H that is not there.
 */
export type RowReader = (line: string, row: number) => SmallBody | null;

/** A fault of the whole file, which skipping a row cannot mend. */
export class LayoutError extends InputError {}

/** Six elements, the epoch, H, G, and a comet's K or NaN. */
const ROW_LENGTH = 10;

/** The orbits of one file, all in one form. They are kept as plain numbers, since there may be millions. */
export class OrbitCatalogue {
  /** Such as "MPCORB". */
  layout = '';
  format: OrbitFormat | null = null;
  readonly ids: string[] = [];
  readonly warnings: string[] = [];
  /** The first of the rows that were left out, each with its line and the cause. */
  readonly skipped: string[] = [];
  skippedCount = 0;
  /** The orbits that took the default H. */
  withoutHCount = 0;

  private readonly seds: (string | null)[] = [];
  private numbers = new Float64Array(1024 * ROW_LENGTH);
  private readonly badRows: BadRows;

  constructor(badRows: BadRows) {
    this.badRows = badRows;
  }

  get count(): number {
    return this.ids.length;
  }

  at(index: number): SmallBody {
    const row = Array.from(this.numbers.subarray(index * ROW_LENGTH, (index + 1) * ROW_LENGTH));
    const [epochMjd, hMag, g, cometK] = row.slice(6);
    return {
      ...elementsOf(this.format ?? 'COM', row, epochMjd),
      id: this.ids[index],
      hMag,
      g,
      sed: this.seds[index],
      ...(!Number.isNaN(cometK) && { cometK }),
    };
  }

  addLine(read: RowReader, line: string, lineNumber: number): void {
    if (lineNumber > MAX_LINES) {
      throw new InputError(`The limit is ${MAX_LINES.toLocaleString('en')} lines a file.`);
    }
    try {
      const body = read(line, this.count + this.skippedCount);
      if (body) this.add(body);
    } catch (error) {
      if (!isInputError(error)) throw error;
      const message = `Line ${lineNumber}: ${error.message}`;
      if (this.badRows === 'refuse' || error instanceof LayoutError) throw new InputError(message);
      if (this.skippedCount++ < MAX_LISTED_ROWS) this.skipped.push(message);
      if (this.skippedCount > MAX_SKIPPED_ROWS) {
        throw new InputError(
          `More than ${MAX_SKIPPED_ROWS.toLocaleString('en')} rows are bad. ${this.skipped[0]}`,
        );
      }
    }
  }

  private add(body: SmallBody): void {
    checkElements(body);
    const hMag = Number.isNaN(body.hMag) ? DEFAULT_H_MAG : body.hMag;
    requireRange('H', hMag, -100, 100);
    if (this.count >= MAX_ORBITS) {
      throw new LayoutError(`The limit is ${MAX_ORBITS.toLocaleString('en')} orbits a file.`);
    }
    const start = this.count * ROW_LENGTH;
    if (start === this.numbers.length) {
      const larger = new Float64Array(2 * start);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    const row = elementValues(body);
    row.push(body.epochMjd, hMag, body.g, body.cometK ?? NaN);
    this.numbers.set(row, start);
    if (Number.isNaN(body.hMag)) this.withoutHCount++;
    this.format = body.format;
    this.ids.push(body.id);
    this.seds.push(body.sed);
  }
}
