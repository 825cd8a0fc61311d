import { gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { runStudy } from '../../../src/index.ts';
import { openDocument } from '../../../src/studies/documents.ts';
import { exampleScenario } from '../../../src/studies/scenario.ts';
import {
  COEFFICIENTS,
  COMET_LINE,
  CORNERS,
  CURVE,
  DES,
  KEP_TABLE,
  MPCORB_LINE,
  OBSERVATORIES,
} from '../formats/asteroids/samples.ts';

async function drop(name, content, open) {
  const document = await openDocument({ name, bytes: Buffer.from(content) }, open);
  return document.scenarios[0];
}

test.each([
  ['orbits.csv', KEP_TABLE, 'asteroid-survey'],
  ['orbits.txt', DES, 'asteroid-survey'],
  ['MPCORB.DAT.gz', gzipSync(Buffer.from(MPCORB_LINE)), 'asteroid-survey'],
  ['comets.txt', COMET_LINE, 'asteroid-survey'],
  ['corners.csv', CORNERS, 'asteroid-survey'],
  ['total_g.dat', CURVE, 'asteroid-survey'],
  ['codes.html', OBSERVATORIES, 'asteroid-ephemeris'],
  ['fit.txt', COEFFICIENTS, 'asteroid-chebyshev'],
])('%s opens its study', async (name, content, study) => {
  const scenario = await drop(name, content);
  expect(scenario.study).toBe(study);
  expect(JSON.stringify(scenario)).toMatch(new RegExp(`"name":"${name}","sha256":"\\w{64}"`));
});

test('a list of codes joins an open fit, which keeps its code', async () => {
  const fit = await exampleScenario('asteroid-chebyshev', 'geocentric');
  const { task } = await drop('codes.txt', OBSERVATORIES, fit);
  expect(task).toMatchObject({
    spanDays: 360,
    observer: { code: '500', list: { name: 'codes.txt' } },
  });
});

test("curves with rubin_sim's names add up to a survey's own colours", async () => {
  const files = {
    'C.dat': '300 1\n900 1',
    'total_i.dat': '600 0\n700 1\n800 0',
    'harris_V.dat': '400 0\n500 1\n600 0',
    'S.dat': '300 0.3\n900 0.9',
  };
  let open;
  for (const [name, content] of Object.entries(files)) open = await drop(name, content, open);
  const { tables } = await runStudy(open, { files, workers: 1 });
  const { sed, band, colorMag } = tables.observations.columns;
  const colorOf = (wanted) =>
    colorMag.values[sed.values.findIndex((one, row) => one === wanted && band.values[row] === 'i')];
  // F_ν goes as λ² for the one and as λ³ for the other.
  expect(colorOf('C')).toBeCloseTo(-5 * Math.log10(700 / 500), 9);
  expect(colorOf('S')).toBeCloseTo(-7.5 * Math.log10(700 / 500), 9);
});
