import { DEFAULT_H_MAG } from '../../physics/asteroids/orbit.ts';
import { InputError, quote } from '../../physics/errors.ts';
import { countOf } from '../number-text.ts';
import { type BadRows, OrbitCatalogue, type RowReader } from './catalogue.ts';
import { untrimmedLines } from './lines.ts';
import { isCometLine, isMinorPlanetLine } from './mpc-lines.ts';
import { readComet, readMinorPlanet } from './mpc.ts';
import { findTableLayout, tableReader } from './orbit-table.ts';

/** The first orbit must come within this many lines. */
const OPENING_LINES = 500;
const MAX_OPENING_LINE_LENGTH = 10_000;

/** It ends the preamble of MPCORB. */
const RULE = /^\s*-{20,}\s*$/;

/** How many orbits are looked at to see whether a file was rounded. */
const SAMPLED_ORBITS = 50;

interface Layout {
  name: string;
  firstRow: number;
  read: RowReader;
}

function findLayout(opening: string[], warnings: string[]): Layout | null {
  const lines = opening.map((line) => line.slice(0, MAX_OPENING_LINE_LENGTH));
  const mpcRow = lines.findIndex((line) => isMinorPlanetLine(line) || isCometLine(line));
  const table = findTableLayout(mpcRow < 0 ? lines : lines.slice(0, mpcRow));
  if (table) {
    const read = tableReader(table, warnings);
    return {
      name: 'table',
      firstRow: table.firstRow,
      read: (line, row) => (RULE.test(line) ? null : read(line, row)),
    };
  }
  if (mpcRow < 0) return null;
  const isComets = isCometLine(lines[mpcRow]);
  const read = isComets ? readComet : readMinorPlanet;
  return {
    name: isComets ? 'MPC comets' : 'MPCORB',
    firstRow: lines.slice(0, mpcRow).findLastIndex((line) => RULE.test(line)) + 1,
    read: (line) => (/^\s*(#|$)/.test(line) ? null : read(line)),
  };
}

function firstRepeat(ids: string[]): string | undefined {
  const seen = new Set<string>();
  return ids.find((id) => seen.size === seen.add(id).size);
}

/** JPL's Small-Body Database rounds angles to 0.01° unless full precision is asked for. */
function isRounded(catalogue: OrbitCatalogue): boolean {
  const sample = Array.from({ length: Math.min(SAMPLED_ORBITS, catalogue.count) }, (_, index) =>
    catalogue.at(index),
  );
  const anglesDeg = sample.flatMap((orbit) =>
    orbit.format === 'CAR' ? [] : [orbit.inclinationDeg, orbit.nodeDeg, orbit.argPeriDeg],
  );
  const hasDecimals = (decimals: number): boolean =>
    anglesDeg.some((angleDeg) => Number(angleDeg.toFixed(decimals)) !== angleDeg);
  return hasDecimals(1) && !hasDecimals(2);
}

/** Reads MPCORB, MPC comets, or a table (DES, S3M, CSV, JPL), and tells them apart by content. */
export function readOrbits(
  content: Uint8Array | string,
  badRows: BadRows = 'skip',
): OrbitCatalogue {
  const catalogue = new OrbitCatalogue(badRows);
  const lines = untrimmedLines(content);
  const opening: string[] = [];
  while (opening.length < OPENING_LINES) {
    const next = lines.next();
    if (next.done) break;
    opening.push(next.value);
  }
  const layout = findLayout(opening, catalogue.warnings);
  if (!layout) {
    throw new InputError(
      'No orbit was found. Give MPCORB or CometEls lines, a DES or S3M file, or a table with a header such as "obj_id a e inc Omega argPeri meanAnomaly epoch H".',
    );
  }
  catalogue.layout = layout.name;
  let lineNumber = layout.firstRow;
  for (const part of [opening.slice(layout.firstRow), lines]) {
    for (const line of part) catalogue.addLine(layout.read, line, ++lineNumber);
  }

  const { warnings, skipped, skippedCount, withoutHCount } = catalogue;
  if (catalogue.count === 0)
    throw new InputError(`No orbit could be read. ${skipped.join(' ').slice(0, 400)}`);
  if (skippedCount > 0) {
    warnings.unshift(
      `${countOf(skippedCount, 'row was', 'rows were')} skipped. ${skipped.slice(0, 3).join(' ')}`,
    );
  }
  if (withoutHCount > 0) {
    warnings.push(
      `${countOf(withoutHCount, 'orbit has', 'orbits have')} no H, which is taken as ${DEFAULT_H_MAG}.`,
    );
  }
  const repeat = firstRepeat(catalogue.ids);
  if (repeat !== undefined)
    warnings.push(`Some ids are repeated, such as ${quote(repeat)}. Each row counts as an object.`);
  if (isRounded(catalogue)) {
    warnings.push(
      "The angles are rounded to 0.01°, which moves positions by an arcminute or more. Ask JPL's Small-Body Database for full precision.",
    );
  }
  return catalogue;
}
