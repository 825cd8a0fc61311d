import { execFile } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';
import { isInputError } from '../../src/physics/errors.ts';

export const EPOCH_UNIX_S = Date.parse('2026-01-01T00:00:00Z') / 1000;

export function elementSet(changes = {}) {
  return {
    id: 70001,
    name: 'EXAMPLE-1',
    designator: '2025-001A',
    epochUnixS: EPOCH_UNIX_S,
    meanMotionRevPerDay: 15.05,
    eccentricity: 0.0001,
    inclinationDeg: 53,
    raanDeg: 20,
    argPerigeeDeg: 30,
    meanAnomalyDeg: 40,
    bstarPerEarthRadius: 0.0001,
    ...changes,
  };
}

/** A quick EPFD study. */
export function smallStudy(changes = {}) {
  return {
    study: 'epfd',
    site: { preset: 'effelsberg' },
    systems: [{ constellation: { preset: 'iridium-next' }, emitter: { eirpDbw: -62 } }],
    grid: { scheme: 'equal-area', stepDeg: 15 },
    integrationS: 600,
    iterations: 4,
    ...changes,
  };
}

/** A quick impact report, on the site and satellites of `smallStudy`. */
export function smallImpact(changes = {}) {
  const { site, grid, integrationS, iterations } = smallStudy();
  return {
    study: 'impact',
    ...{ site, grid, integrationS, iterations },
    constellation: { preset: 'iridium-next' },
    bands: [
      { band: { frequencyMHz: 151.525 }, emitter: { eirpDbw: -100 } },
      { band: { frequencyMHz: 1413.5 }, emitter: { eirpDbw: -50 } },
    ],
    instrument: { preset: 'VST' },
    crossings: { durationH: 240 },
    ...changes,
  };
}

/** The text with a few stretches cut, repeated or overwritten. */
export function mutationsOf(text) {
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(40),
    fc.oneof(fc.string({ maxLength: 6 }), fc.constantFrom('\n', '"', ',', '-', '1e999', '<', '{')),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((now, [at, cut, put]) => now.slice(0, at) + put + now.slice(at + cut), text),
    );
}

/** Gives the value, or null for a refusal. Any other error fails the test. */
export async function valueOrRefusal(read) {
  try {
    return await read();
  } catch (error) {
    expect(isInputError(error), error.stack).toBe(true);
    return null;
  }
}

export function scratchFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'quietsky-test-'));
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(
      join(folder, name),
      typeof content === 'string' || content instanceof Uint8Array
        ? content
        : JSON.stringify(content),
    );
  }
  return folder;
}

/** Runs the built command line. */
export function quietsky(args, { cwd, input = '' } = {}) {
  return new Promise((done) => {
    const options = { cwd, maxBuffer: 1e9 };
    const child = execFile(
      process.execPath,
      [resolve('lib/cli.js'), ...args],
      options,
      (error, stdout, stderr) => done({ code: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}
