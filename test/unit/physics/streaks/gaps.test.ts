import { expect, test } from 'vitest';
import { bestWaitS, cleanGaps } from '../../../../src/physics/streaks/gaps.ts';

const showing = (...times) => times.map((ends) => ({ pieces: [ends.map((timeS) => ({ timeS }))] }));

test('gaps are what overlapping and nested intervals leave', () => {
  const busy = [
    [50, 60],
    [0, 10],
    [5, 20],
    [52, 54],
    [95, 130],
  ].map(([startS, endS]) => ({ startS, endS }));
  expect(cleanGaps(busy, 100)).toEqual([
    { startS: 20, endS: 50 },
    { startS: 60, endS: 95 },
  ]);
  expect(cleanGaps([], 100)).toEqual([{ startS: 0, endS: 100 }]);
});

test.each([
  ['waits until a second after the satellite has left', showing([5, 9]), 10],
  ['does not trade one streak for another', showing([5, 9], [35, 39]), 0],
  ['lets two pass if the slack allows', showing([5, 9], [20, 24]), 25],
  ['dodges the first if it cannot dodge both', showing([5, 9], [28, 32]), 10],
  ['gives up on a geostationary satellite', showing([0, 61]), 0],
])('a visit of 30 s with 30 s of slack %s', (_, streaks, waitS) => {
  expect(bestWaitS(streaks, 30, 30)).toBe(waitS);
});
