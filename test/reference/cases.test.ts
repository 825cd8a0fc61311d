import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeJson } from '../../src/formats/json.ts';
import { answer } from './adapters.ts';

// Figures computed independently of this project; each file's `source` says how.
const FOLDER = new URL('./cases/', import.meta.url);

function isClose(actual, expected, { abs = 0, rel = 0, wrap = Infinity }) {
  if (typeof expected !== 'number' || typeof actual !== 'number') return actual === expected;
  const error = Math.abs(actual - expected) % wrap;
  return Math.min(error, wrap - error) <= abs + rel * Math.abs(expected);
}

/** One entry for each value in `expected`: null where it is met, else what differs. */
function differences(actual, expected, tolerance, path) {
  if (expected === null || typeof expected !== 'object') {
    return [isClose(actual, expected, tolerance) ? null : `${path}: ${actual}, not ${expected}`];
  }
  if (Array.isArray(expected)) expect(actual, path).toHaveLength(expected.length);
  return Object.entries(expected).flatMap(([key, item]) =>
    differences(actual?.[key], item, tolerance, `${path}[${key}]`),
  );
}

for (const name of readdirSync(FOLDER)) {
  const { kind, tolerance, cases } = JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8'));

  describe(kind, () => {
    test.each(cases)('$name', async (one) => {
      const reply = JSON.parse(writeJson(await answer(kind, one.input)));
      expect(reply).toHaveProperty(one.refused ? 'refused' : 'output');

      const tolerances = { ...tolerance, ...one.tolerance };
      for (const [key, expected] of Object.entries(one.expected ?? {})) {
        const limits = tolerances[key] ?? tolerances['*'] ?? {};
        const values = differences(reply.output[key], expected, limits, key);
        const misses = values.filter(Boolean);
        expect(misses.length, misses[0]).toBeLessThanOrEqual(
          (limits.outliers ?? 0) * values.length,
        );
      }
    });
  });
}
