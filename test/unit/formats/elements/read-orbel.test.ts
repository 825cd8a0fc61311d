import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Collector } from '../../../../src/formats/elements/collector.ts';
import { isOrbel, readOrbel } from '../../../../src/formats/elements/read-orbel.ts';
import { semiMajorAxisKm } from '../../../../src/physics/orbits/elements.ts';

const TEXT = '7178135,0.001,98.6,10,20,30,25567.5\n7178135,0.001,98.6,10,20,210,25567.5\n';

function collect(text) {
  const collector = new Collector();
  readOrbel(text, collector);
  return collector;
}

test('rows become element sets without drag, at the epoch that KOSIA takes', () => {
  expect(isOrbel(TEXT)).toBe(true);
  expect(collect(TEXT).sets[1]).toMatchObject({
    id: 2,
    epochUnixS: Date.UTC(2020, 0, 1, 12) / 1000,
    raanDeg: 10,
    argPerigeeDeg: 20,
    meanAnomalyDeg: 210,
    bstarPerEarthRadius: 0,
  });
});

test('a title, semicolons and decimal commas change nothing', () => {
  const saved = `Orbits;;\n${TEXT.replaceAll(',', ';').replaceAll('.', ',')};;;\n`;
  expect(isOrbel(saved)).toBe(true);
  expect(collect(saved)).toEqual(collect(TEXT));
});

test('an axis in kilometres is not taken for metres', () => {
  const { skipped } = collect(`${TEXT}7178,0,98,0,0,0,25567`);
  expect(skipped).toEqual([{ place: 'line 3', reason: expect.stringContaining('in metres') }]);
});

test('the axis survives the trip through the mean motion', () => {
  const property = fc.property(fc.integer({ min: 6.5e6, max: 5e7 }), (axisM) => {
    const [set] = collect(`${axisM},0,50,0,0,0,25567`).sets;
    expect(1000 * semiMajorAxisKm(set.meanMotionRevPerDay)).toBeCloseTo(axisM, 4);
  });
  fc.assert(property, { seed: 7 });
});

test('damage gives usable sets or skipped rows', () => {
  const property = fc.property(fc.nat(TEXT.length), fc.string(), (at, added) => {
    const { sets } = collect(TEXT.slice(0, at) + added + TEXT.slice(at + 1));
    return sets.every((set) => Number.isFinite(set.epochUnixS) && set.meanMotionRevPerDay > 0);
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});
