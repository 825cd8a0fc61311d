import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextEntry } from '../../../../src/physics/beams/candidates.ts';
import { Matching } from '../../../../src/physics/beams/matching.ts';
import { bestService } from '../../../../src/physics/beams/max-flow.ts';
import { candidatesOfTable } from './support.ts';

/** The rule as it is stated: one sort of all pairs. */
function greedy(rows, { nco, nbeam }, isBarred = () => false) {
  const pairs = rows
    .flatMap((row, cell) => row.map((score, satellite) => ({ score, cell, satellite })))
    .filter(({ score, cell, satellite }) => score >= 0 && !isBarred(cell, satellite))
    .sort((a, b) => b.score - a.score || a.cell - b.cell || a.satellite - b.satellite);
  const [links, loads] = [rows.map(() => []), rows[0].map(() => 0)];
  for (const { cell, satellite } of pairs) {
    if (links[cell].length >= nco || loads[satellite] >= (nbeam ?? Infinity)) continue;
    links[cell].push(satellite);
    loads[satellite]++;
  }
  return links;
}

const SATELLITES = 6;
const rowOf = (item) => fc.array(item, { minLength: SATELLITES, maxLength: SATELLITES });
const tableOf = (item, length) => fc.array(rowOf(item), { minLength: length, maxLength: length });
const limits = fc.record({
  nco: fc.integer({ min: 1, max: 3 }),
  nbeam: fc.option(fc.integer({ min: 1, max: 8 })),
});

test('proposals end as the sorted list does, after any bars, and a trial leaves no trace', () => {
  const scene = fc.integer({ min: 1, max: 24 }).chain((cells) =>
    // Few different scores, for many ties; and for each pair, the round in which it is barred.
    fc.tuple(
      tableOf(fc.integer({ min: -1, max: 9 }), cells),
      tableOf(fc.integer({ min: 0, max: 12 }), cells),
    ),
  );
  const property = fc.property(scene, limits, ([rows, rounds], own) => {
    const table = candidatesOfTable(rows);
    const best = table.places.map((_, cell) => nextEntry(table, cell, -1));
    const matching = new Matching(own, { ...table, best });
    const links = () => rows.map((_, cell) => matching.satellitesOf(cell));
    const plain = links();
    expect(plain).toEqual(greedy(rows, own));
    matching.tryOut((touched) => {
      for (let round = 0; round < 4; round++) {
        const isBarred = (cell, satellite) => rounds[cell][satellite] <= round;
        const affected = [...rows[0].keys()].filter((satellite) =>
          rounds.some((row) => row[satellite] === round),
        );
        matching.bar(affected, isBarred);
        expect(links()).toEqual(greedy(rows, own, isBarred));
      }
      const gained = links().flatMap((now, cell) =>
        now.filter((satellite) => !plain[cell].includes(satellite)),
      );
      expect(gained.every((satellite) => touched.has(satellite))).toBe(true);
    });
    expect(links()).toEqual(plain);
    expect(matching.linkCount).toBe(plain.flat().length);
  });
  fc.assert(property, { seed: 6, numRuns: 1500 });
});

test('the exact bound equals the smallest cut', () => {
  const property = fc.property(
    tableOf(fc.boolean(), 12),
    fc.integer({ min: 1, max: 3 }),
    (rows, nco) => {
      const eligible = rows.map((row) => [...row.keys()].filter((satellite) => row[satellite]));
      const cutOf = (cap, full) =>
        cap * full.toString(2).replaceAll('0', '').length +
        eligible.reduce(
          (total, own) => total + Math.min(nco, own.filter((one) => !(full & (1 << one))).length),
          0,
        );
      const cuts = Array.from({ length: 7 }, (_, cap) =>
        Math.min(...Array.from({ length: 2 ** SATELLITES }, (_, full) => cutOf(cap, full))),
      );
      expect(bestService(eligible, SATELLITES, nco, 6).served).toEqual(cuts);
    },
  );
  fc.assert(property, { seed: 6, numRuns: 150 });
});
