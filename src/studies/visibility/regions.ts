import { writeSourceRegions, writeTrackRegions } from '../../formats/interferometry/ds9.ts';
import type { Equatorial } from '../../physics/sky/celestial.ts';
import { numbersOf, type Result, type Table } from '../result.ts';
import type { Exporter } from '../study.ts';

function placesOf(table: Table): Equatorial[] {
  const decsDeg = numbersOf(table, 'decDeg');
  return Array.from(numbersOf(table, 'raDeg'), (raDeg, row) => ({ raDeg, decDeg: decsDeg[row] }));
}

export interface Pass {
  /** The emitter's row in its table. */
  emitter: number;
  name: string;
  /** Of the table of tracks. */
  rows: number[];
}

/** The stretches of the table of tracks in which one emitter stays in view. */
export function passesOf({ tables }: Result): Pass[] {
  const inView = tables.tracks.columns.isInView.values;
  const passes: Pass[] = [];
  numbersOf(tables.tracks, 'emitter').forEach((emitter, row) => {
    if (!inView[row]) return;
    const latest = passes.at(-1);
    if (latest?.emitter === emitter && inView[row - 1]) latest.rows.push(row);
    else
      passes.push({
        emitter,
        name: String(tables.emitters.columns.name.values[emitter]),
        rows: [row],
      });
  });
  return passes;
}

export const REGION_EXPORTERS: Exporter[] = [
  {
    label: 'Sources (DS9 regions)',
    fileName: 'sources.reg',
    mediaType: 'text/plain',
    write({ tables }) {
      const sources = placesOf(tables.sources).map((place, row) => ({
        ...place,
        name: String(row + 1),
      }));
      return Promise.resolve(writeSourceRegions(sources));
    },
  },
  {
    label: 'Tracks (DS9 regions)',
    fileName: 'tracks.reg',
    mediaType: 'text/plain',
    write(result) {
      const places = placesOf(result.tables.tracks);
      const tracks = passesOf(result).map(({ name, rows }) => ({
        name,
        points: rows.map((row) => places[row]),
      }));
      return Promise.resolve(writeTrackRegions(tracks));
    },
  },
];
