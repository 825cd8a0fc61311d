import { elementValues, type SmallBody } from '../../physics/asteroids/orbit.ts';
import { type CsvValue, writeCsv } from '../csv.ts';
import { ELEMENT_COLUMNS } from './orbit-columns.ts';

/** A header and a row for each of some orbits in one form, under names that rubin_sim reads too. */
export function orbitRows(bodies: SmallBody[]): { header: string[]; rows: CsvValue[][] } {
  const elements = ELEMENT_COLUMNS[bodies[0].format].map((name) =>
    name === 'node' ? 'Omega' : name,
  );
  const header = ['obj_id', 'FORMAT', ...elements, 'epoch', 'H', 'g'];
  const hasClass = bodies.some(({ sed }) => sed !== null);
  const hasComet = bodies.some(({ cometK }) => cometK !== undefined);
  if (hasClass) header.push('sed_filename');
  if (hasComet) header.push('cometK');
  const rows = bodies.map((body) => {
    const row: CsvValue[] = [
      body.id,
      body.format,
      ...elementValues(body),
      body.epochMjd,
      body.hMag,
      body.g,
    ];
    if (hasClass) row.push(body.sed === null ? '' : `${body.sed}.dat`);
    if (hasComet) row.push(body.cometK ?? null);
    return row;
  });
  return { header, rows };
}

/** With every digit, so that reading it gives the same orbits. */
export function writeOrbits(bodies: SmallBody[]): string {
  const { header, rows } = orbitRows(bodies);
  return writeCsv([header, ...rows]);
}
