// A condition on the columns of a table, written as in SQL, but read and tested here.
import { InputError, quote } from '../../physics/errors.ts';
import { parseDecimal } from '../text.ts';
import type { VisitCell } from './columns.ts';

/** Null where a cell is empty, as in SQL: neither the test nor its opposite holds. */
type Test = (cells: VisitCell[]) => boolean | null;
type Literal = number | string;

const MAX_LENGTH = 2000;
const MAX_DEPTH = 30;
const TOKEN = /'[^']*'|"[^"]*"|[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\w+|[<>!=]=|<>|\S/gi;

const COMPARISONS = new Map<string, (order: number) => boolean>([
  ['=', (order) => order === 0],
  ['==', (order) => order === 0],
  ['!=', (order) => order !== 0],
  ['<>', (order) => order !== 0],
  ['<', (order) => order < 0],
  ['<=', (order) => order <= 0],
  ['>', (order) => order > 0],
  ['>=', (order) => order >= 0],
]);

function compare(column: number, literal: Literal, holds: (order: number) => boolean): Test {
  return (cells) => {
    const cell = cells[column] ?? '';
    if (cell === '') return null;
    if (typeof literal === 'string') {
      return holds(Number(String(cell) > literal) - Number(String(cell) < literal));
    }
    const value = typeof cell === 'number' ? cell : parseDecimal(cell);
    return Number.isNaN(value) ? null : holds(value - literal);
  };
}

/** With `decisive` true this is OR, with false AND. */
function join(tests: Test[], decisive: boolean): Test {
  if (tests.length === 1) return tests[0];
  return (cells) => {
    const outcomes = tests.map((test) => test(cells));
    if (outcomes.includes(decisive)) return decisive;
    return outcomes.includes(null) ? null : !decisive;
  };
}

function negate(test: Test): Test {
  return (cells) => {
    const outcome = test(cells);
    return outcome === null ? null : !outcome;
  };
}

/** In a LIKE pattern, % stands for any text and _ for one character. Case is ignored. */
function isLike(text: string, pattern: string): boolean {
  const letters = [...text.toLowerCase()];
  let matched = [true, ...letters.map(() => false)];
  for (const mark of pattern.toLowerCase()) {
    const before = matched;
    const first = before.indexOf(true);
    matched = before.map((_, end) =>
      mark === '%'
        ? first >= 0 && end >= first
        : end > 0 && before[end - 1] && (mark === '_' || mark === letters[end - 1]),
    );
  }
  return matched[letters.length];
}

class Parser {
  private readonly tokens: string[];
  private readonly columnOf: (name: string) => number;

  constructor(text: string, columnOf: (name: string) => number) {
    this.tokens = text.match(TOKEN) ?? [];
    this.columnOf = columnOf;
  }

  whole(): Test {
    const test = this.either(0);
    if (this.tokens.length > 0) this.refuse('AND or OR');
    return test;
  }

  private refuse(expected: string): never {
    const found = this.tokens.length > 0 ? quote(this.tokens[0]) : 'the end';
    throw new InputError(`The condition needs ${expected} at ${found}.`);
  }

  private takes(word: string): boolean {
    const isNext = this.tokens.at(0)?.toLowerCase() === word;
    if (isNext) this.tokens.shift();
    return isNext;
  }

  private needs(word: string): void {
    if (!this.takes(word)) this.refuse(quote(word));
  }

  private several<T>(separator: string, read: () => T): T[] {
    const items = [read()];
    while (this.takes(separator)) items.push(read());
    return items;
  }

  private either(depth: number): Test {
    const both = (): Test =>
      join(
        this.several('and', () => this.single(depth)),
        false,
      );
    return join(this.several('or', both), true);
  }

  private single(depth: number): Test {
    if (depth > MAX_DEPTH) throw new InputError('The condition is nested too deeply.');
    if (this.takes('not')) return negate(this.single(depth + 1));
    if (this.takes('(')) {
      const test = this.either(depth + 1);
      this.needs(')');
      return test;
    }
    if (!/^[a-z_]/i.test(this.tokens.at(0) ?? '')) this.refuse('the name of a column');
    const column = this.columnOf(this.tokens.splice(0, 1)[0]);
    return this.takes('not') ? negate(this.predicate(column)) : this.predicate(column);
  }

  private predicate(column: number): Test {
    if (this.takes('between')) {
      const low = compare(column, this.literal(), (order) => order >= 0);
      this.needs('and');
      return join([low, compare(column, this.literal(), (order) => order <= 0)], false);
    }
    if (this.takes('in')) {
      this.needs('(');
      const tests = this.several(',', () => compare(column, this.literal(), (order) => !order));
      this.needs(')');
      return join(tests, true);
    }
    if (this.takes('like')) {
      const pattern = String(this.literal());
      return (cells) => (cells[column] === null ? null : isLike(String(cells[column]), pattern));
    }
    const holds = COMPARISONS.get(this.tokens[0]) ?? this.refuse('a comparison such as < or =');
    this.tokens.shift();
    return compare(column, this.literal(), holds);
  }

  private literal(): Literal {
    const token = this.tokens.at(0) ?? '';
    const value = /^['"]./s.test(token) ? token.slice(1, -1) : parseDecimal(token);
    if (Number.isNaN(value)) this.refuse('a number, or text in quotes,');
    this.tokens.shift();
    return value;
  }
}

/** `columnOf` gives the index of a named column among a row's cells. Empty text passes all. */
export function compileCondition(text: string, columnOf: (name: string) => number): Test {
  if (text.length > MAX_LENGTH) {
    throw new InputError(`The condition is longer than ${MAX_LENGTH} characters.`);
  }
  return text.trim() === '' ? () => true : new Parser(text, columnOf).whole();
}
