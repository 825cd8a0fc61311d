import { expect, test } from 'vitest';
import { Exceedance, MAX_SORTED_STEPS, Tallier } from '../../../../src/physics/link/exceedance.ts';
import { randomStream } from '../../../../src/physics/random.ts';

function exceedanceOf(pieces, plannedSteps) {
  const tallies = pieces.map((values) => {
    const tallier = new Tallier(plannedSteps);
    for (const value of values) tallier.add(value);
    return tallier.finish();
  });
  return new Exceedance(tallies, 'all', pieces.flat().length);
}

test('bins give the counts of the sort, and its levels to 0.01 dB', () => {
  const random = randomStream(3);
  const piece = () => Array.from({ length: 5000 }, () => 90 * random() ** 3 - 60);
  const pieces = [piece(), [NaN], [-12.2, 0.29, ...piece()]];
  const [sorted, binned] = [0, MAX_SORTED_STEPS + 1].map((steps) => exceedanceOf(pieces, steps));
  for (const levelDb of [-70, -12.2, 0, 0.29, 29.9, 40]) {
    expect(binned.countAtOrAbove(levelDb)).toBe(sorted.countAtOrAbove(levelDb));
  }
  for (const percent of [0, 0.07, 1, 50, 99.9]) {
    expect(sorted.levelDb(percent) - binned.levelDb(percent) - 0.005).toBeCloseTo(0, 2);
  }
  expect(binned.levelDb(100)).toBeNaN();
});

test('infinite levels are counted in the outermost bins', () => {
  const binned = exceedanceOf([[Infinity, -Infinity, 0]], MAX_SORTED_STEPS + 1);
  expect([binned.valueCount, binned.countAtOrAbove(-400)]).toEqual([3, 2]);
});

test('a percentage that is a whole number of steps allows just those', () => {
  const exceedance = exceedanceOf([Array.from({ length: 10_000 }, (_, index) => -index - 1)], 0);
  expect(exceedance.stepsIn(0.07)).toBe(7);
  expect([exceedance.levelDb(0.07), exceedance.levelBeyondDb(0.07)]).toEqual([-7, -8]);
});
