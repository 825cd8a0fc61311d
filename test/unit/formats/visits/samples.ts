import initSqlJs from 'sql.js';

export const VISITS_CSV = `observationId,observationStartMJD,fieldRA,fieldDec,visitTime,filter,note
2,61056.031,61.5,-41.25,34,r,DD:COSMOS
1,61056.03,60.5,-40.25,34,g,blob
3,61057.1,359.5,10.5,18,r,twilight
`;

/** The bytes of an SQLite file, made by some statements. */
export async function databaseOf(statements) {
  const database = new (await initSqlJs()).Database();
  database.run(statements);
  return database.export();
}

export function opsimSample() {
  return databaseOf(`
    CREATE TABLE observations (observationId INT, observationStartMJD REAL, fieldRA REAL,
      fieldDec REAL, visitTime REAL, filter TEXT, band TEXT, note TEXT);
    INSERT INTO observations VALUES (2, 61056.031, 61.5, -41.25, 34, 'r_57', 'r', 'DD:COSMOS'),
      (1, 61056.03, 60.5, -40.25, 34, 'g_6', 'g', 'blob'),
      (3, 61057.1, 359.5, 10.5, 18, 'r_57', 'r', 'twilight');`);
}
