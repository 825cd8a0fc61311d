import initSqlJs from 'sql.js';
import { exampleScenario, runStudy } from '../../lib/index.js';
import { KEP_TABLE } from '../unit/formats/asteroids/samples.ts';
import {
  checkBothSizes,
  checkLooks,
  expect,
  exported,
  exportedResult,
  openFiles,
  openScenario,
  prefer,
  settled,
  test,
  verdict,
} from './fixtures.ts';

const openExample = async (page, study, example) =>
  openScenario(page, await exampleScenario(study, example));

/** An OpSim database whose visits 1 and 3 point at the first orbit, and 2 away from it. */
async function surveyDatabase() {
  const scenario = {
    study: 'asteroid-ephemeris',
    object: { kind: 'file', file: 'orbits.csv' },
    times: { listMjd: ['61041.1', '61042.1', '61043.1'] },
  };
  const { tables } = await runStudy(scenario, { files: { 'orbits.csv': KEP_TABLE } });
  const { mjd, raDeg, decDeg } = tables.ephemeris.columns;
  const database = new (await initSqlJs()).Database();
  database.run(`create table observations (observationId, observationStartMJD, fieldRA, fieldDec,
    rotSkyPos, band, visitExposureTime, visitTime, seeingFwhmGeom, fiveSigmaDepth)`);
  for (const row of [0, 1, 2]) {
    const place = [raDeg.values[row], decDeg.values[row] + (row === 1 ? 10 : 0)];
    database.run("insert into observations values (?, ?, ?, ?, 0, 'r', 30, 34, 0.8, 24)", [
      row + 1,
      mjd.values[row],
      ...place,
    ]);
  }
  return Buffer.from(database.export());
}

test('an orbit file and a database give the table of observations', async ({ page }) => {
  await openScenario(page, { study: 'epfd', iterations: 1, integrationS: 10 });
  await openFiles(page, {
    name: 'orbits.csv',
    buffer: Buffer.from(`${KEP_TABLE}bad,2,x,1,2,3,4,61000\n`),
  });
  await expect(verdict(page)).toContainText('2 objects');
  await openFiles(page, { name: 'survey.db', buffer: await surveyDatabase() });

  await expect(verdict(page)).toContainText(
    'detects 1 of 2 objects (50 %) at least once, and makes 2 detections',
  );
  await expect(
    page.getByRole('table', { name: 'Observations' }).getByRole('button', { name: 'first' }),
  ).toHaveCount(2);
  await expect(page.getByText(/Line 4: e must be a number/).first()).toBeAttached();
  const lines = String(await exported(page, "Observations in rubin_sim's columns"))
    .trim()
    .split('\n');
  expect(lines.map((line) => line.split(' ').slice(0, 3).join(' '))).toEqual([
    'obj_id observationId sedname',
    'first 1 S.dat',
    'first 3 S.dat',
  ]);
});

test('the survey opens on a result, and follows a picked object', async ({ page }) => {
  await openExample(page, 'asteroid-survey');
  await expect(verdict(page)).toContainText('of 2,000 objects');
  const first = page
    .getByRole('table', { name: 'Observations' })
    .getByRole('button', { name: /^MB-/ })
    .first();
  await first.click();
  await expect(
    page.getByRole('figure', { name: `Light curve of ${await first.textContent()}` }),
  ).toBeVisible();
  expect((await exportedResult(page)).provenance.backends).toEqual(['wasm']);
  await checkBothSizes(page, 'asteroid-survey');
});

test('streaks mark the detections that they spoil', async ({ page }) => {
  await prefer(page, { theme: 'dark' });
  await openExample(page, 'asteroid-survey', 'streaks');
  await expect(verdict(page)).toContainText(/satellite streaks spoil [1-9]/);
  await expect(page.getByRole('columnheader', { name: 'Under a streak' })).toBeAttached();
  await expect(page.getByRole('figure', { name: /^Track of/ })).toBeVisible();
  await checkLooks(page, 'asteroid-streaks');

  // A walk down the chart by keyboard meets the ecliptic, where an object is picked.
  const chart = page.getByRole('application', { name: /^Visits and detections/ });
  await chart.hover({ position: { x: 150, y: 40 } });
  const readout = chart.getByRole('status');
  while (!(await readout.innerText()).startsWith('MB-')) await chart.press('ArrowDown');
  const [id] = (await readout.innerText()).split(':');
  await chart.press('Enter');
  await expect(page.getByRole('figure', { name: `Track of ${id}`, exact: true })).toBeVisible();
});

test('the ephemeris runs in plain double precision too', async ({ page }) => {
  await prefer(page, { backend: 'float64' });
  await openExample(page, 'asteroid-ephemeris');
  const { provenance, tables } = await exportedResult(page);
  expect(provenance.backends).toEqual(['float64']);
  const simd = await runStudy(await exampleScenario('asteroid-ephemeris'));
  expect(tables.ephemeris.columns.raDeg.values[365]).toBeCloseTo(
    simd.tables.ephemeris.columns.raDeg.values[365],
    8,
  );
  await page.getByLabel('Places in').selectOption('Hours, minutes and seconds');
  await expect(page.getByRole('cell', { name: '16 15 25.251' })).toBeVisible();
  await checkBothSizes(page, 'asteroid-ephemeris');
});

test('a fit is exported, and its file opens as a table', async ({ page }) => {
  await openExample(page, 'asteroid-chebyshev');
  await expect(verdict(page)).toContainText('750 segments hold 50 objects to 2.5 mas');
  const buffer = await exported(page, 'Coefficient file');
  await checkBothSizes(page, 'asteroid-chebyshev');
  await openFiles(page, { name: 'coefficients.txt', buffer });
  await expect(verdict(page)).toContainText('Read 50 objects at 30 times.');
  await settled(page);
});

test('orbits are converted and exported', async ({ page }) => {
  await openExample(page, 'asteroid-orbits');
  await expect(verdict(page)).toContainText('200 orbits are now in COM form, at MJD 64693 TT.');
  expect(String(await exported(page, 'Orbit file, without comments (CSV)'))).toMatch(
    /^obj_id,FORMAT,q,e,inc,Omega,argPeri,tPeri,epoch,H,g\nMB-1,COM,/,
  );
  await checkBothSizes(page, 'asteroid-orbits');
  await openFiles(page, { name: 'orbits.csv', buffer: Buffer.from(KEP_TABLE) });
  await expect(verdict(page)).toContainText('2 orbits are now in COM form, at MJD 64693 TT.');
});
