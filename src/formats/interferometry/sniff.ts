// Tells what a dropped file holds. Every visitor gets this module, so it imports no reader.

export type ModelKind = 'skymodel' | 'rfimodel' | 'ole' | 'loc' | 'itrf' | 'enu';

const ENDING = /\.(skymodel|rfimodel|ole|loc|itrf|enu)(\.txt|\.csv)?$/i;

/** A column that only this kind of table has. */
const COLUMNS: [ModelKind, RegExp][] = [
  ['rfimodel', /\bsig_type\b/i],
  ['ole', /\blon_asc_node\b/i],
  ['loc', /\bloc_id\b/i],
  ['skymodel', /\bsrc_id\b/i],
];

/** The distances from the centre of the Earth that an antenna on the ground can have. */
export const GROUND_RADII_M = [6_340_000, 6_400_000] as const;

function isItrfRow(line: string): boolean {
  const numbers = line.trim().split(/[\s,;]+/, 3);
  const radiusM = Math.hypot(...numbers.map(Number));
  return numbers.length === 3 && radiusM > GROUND_RADII_M[0] && radiusM < GROUND_RADII_M[1];
}

/** Offsets east, north and up look like any numbers, so only their file's name tells them. */
export function modelKindOf(name: string, start: string): ModelKind | null {
  const ending = ENDING.exec(name)?.[1].toLowerCase() as ModelKind | undefined;
  const byColumn = COLUMNS.find(([, column]) => column.test(start))?.[0];
  return ending ?? byColumn ?? (start.split('\n').filter(isItrfRow).length >= 2 ? 'itrf' : null);
}
