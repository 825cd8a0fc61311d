// Rubin's OpSim databases are SQLite files. No text of the user's goes into a query.
import type { Database } from 'sql.js';
import { InputError, messageOf } from '../../physics/errors.ts';
import type { VisitCell, VisitTable } from './columns.ts';

const SIGNATURE = 'SQLite format 3\0';
const TABLE_NAMES = ['observations', 'SummaryAllProps', 'Summary'];

export function isSqlite(bytes: Uint8Array): boolean {
  return [...SIGNATURE].every((letter, index) => bytes[index] === letter.charCodeAt(0));
}

function guarded<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new InputError(`The database is damaged or cut short (${messageOf(error)}).`);
  }
}

function firstColumn(database: Database, query: string): string[] {
  const rows = guarded(() => database.exec(query)).at(0)?.values ?? [];
  return rows.map(([value]) => String(value));
}

function visitTableOf(database: Database): VisitTable {
  // Views are left out: one may compute for ever.
  const present = firstColumn(database, "SELECT lower(name) FROM sqlite_master WHERE type='table'");
  const table = TABLE_NAMES.find((name) => present.includes(name.toLowerCase()));
  if (!table) {
    throw new InputError(`The database has none of the tables ${TABLE_NAMES.join(', ')}.`);
  }
  const names = firstColumn(database, `SELECT name FROM pragma_table_info('${table}')`);

  return {
    format: 'OpSim database',
    names: names.map((name) => name.toLowerCase()),
    placeName: 'row',
    forEachRow(wanted, visit) {
      const list = wanted.map((at) => `"${names[at].replaceAll('"', '""')}"`).join(', ');
      const statement = guarded(() => database.prepare(`SELECT ${list} FROM ${table} NOT INDEXED`));
      const nextRow = (): unknown[] | null => (statement.step() ? statement.get() : null);
      const cells = new Array<VisitCell>(names.length).fill(null);
      for (let row = guarded(nextRow), place = 1; row; row = guarded(nextRow), place++) {
        for (let column = 0; column < wanted.length; column++) {
          const value = row[column];
          const isPlain = typeof value === 'number' || typeof value === 'string';
          cells[wanted[column]] = isPlain ? value : null;
        }
        visit(cells, place);
      }
    },
  };
}

/** Lends the table of visits to `use`, and frees the database afterwards. */
export async function withOpsimTable<T>(
  bytes: Uint8Array,
  use: (table: VisitTable) => T,
): Promise<T> {
  const { default: initSqlJs } = await import('sql.js/dist/sql-wasm-inline.js');
  const { Database } = await initSqlJs();
  const database = guarded(() => new Database(bytes));
  try {
    return use(visitTableOf(database));
  } finally {
    database.close();
  }
}
