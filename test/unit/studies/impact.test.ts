import { beforeAll, expect, test } from 'vitest';
import { checkScenario, exampleScenario, runStudy } from '../../../src/index.ts';
import { impactScenarioOf } from '../../../src/studies/impact/from-study.ts';
import { numbersOf } from '../../../src/studies/result.ts';
import { smallImpact, smallStudy } from '../support.ts';

const run = (scenario) => runStudy(scenario, { workers: 1 });
const { site, constellation, instrument } = smallImpact();

function skyAt(hourAngleDeg, declinationDeg, more = {}) {
  const sun = { kind: 'hour-angle', hourAngleDeg, declinationDeg };
  const constellations = [constellation];
  return run({ study: 'optical-sky', site, instrument, constellations, sun, cellDeg: 3, ...more });
}

let report;
beforeAll(async () => (report = await run(smallImpact())));

test('each band has the numbers of the data-loss study', async () => {
  for (const [row, { band, emitter }] of smallImpact().bands.entries()) {
    const { figures } = await run(smallStudy({ band, systems: [{ constellation, emitter }] }));
    for (const key of ['dataLossPercent', 'marginDb', 'maxEmission', 'thresholdDbwM2']) {
      expect(numbersOf(report.tables.bands, key)[row]).toBe(figures[key].value);
    }
  }
  expect([...report.tables.bands.columns.compliant.values]).toEqual([true, false]);
  expect(report.verdict).toMatchObject({
    tone: 'fail',
    text: expect.stringMatching(/over the 2 % limit at 1413.5 MHz \(/),
  });
});

test('the crossing rate is that of the passes study', async () => {
  const { figures } = await run({
    study: 'passes',
    site,
    constellations: [constellation],
    window: { startUtc: '2026-01-01', durationH: 240 },
    pointing: { kind: 'fixed', azimuthDeg: 180, elevationDeg: 45 },
    beam: { frequencyMHz: 151.525 },
  });
  expect(figures.crossingCount.value).toBeGreaterThan(3);
  expect(report.figures.crossingsPerHour.value).toBe(figures.crossingCount.value / 240);
});

test('the morning, which is mirrored, is what the sky study gives for it', async () => {
  const { night } = report.tables;
  const row = night.columns.season.values.lastIndexOf('December solstice') - 1;
  const at = (key) => numbersOf(night, key)[row];
  expect(at('fromMidnightH')).toBeGreaterThan(5);
  const { figures, tables } = await skyAt(180 + 15 * at('fromMidnightH'), -23.44, {
    output: 'scattered',
  });
  const { diffuse, scattered } = tables.almucantars.columns;
  expect(at('detectedTrails') / figures.detectedTrails.value).toBeCloseTo(1, 2);
  expect(at('lossPercent') / figures.lossPercent.value).toBeCloseTo(1, 2);
  expect(at('directLightPercent') / (100 * diffuse.values[1])).toBeCloseTo(1, 2);
  expect(at('scatteredLightPercent') / (100 * scattered.values[1])).toBeCloseTo(1, 2);
});

test("a month is the mean over its night, and the year's the mean over all dark hours", async () => {
  const [darkH, trails] = ['darkH', 'detectedTrails'].map((key) =>
    numbersOf(report.tables.months, key),
  );
  // In mid-March the Sun is at −1.7°. At 50.5° north, June has no astronomical night.
  const steps = 90;
  let mean = 0;
  for (let step = 0; step < steps; step++) {
    const { figures } = await skyAt(180 + 15 * darkH[2] * ((step + 0.5) / steps - 0.5), -1.66);
    expect(figures.sunElevationDeg.value).toBeLessThan(-18);
    mean += figures.detectedTrails.value / steps;
  }
  expect(trails[2] / mean).toBeCloseTo(1, 1);
  expect([darkH[5], trails[5]]).toEqual([0, NaN]);

  const hours = darkH.map((perNight, month) => perNight * new Date(2026, month + 1, 0).getDate());
  const total = hours.reduce((sum, one) => sum + one);
  const weighted = hours.reduce((sum, one, month) => sum + (one && one * trails[month]), 0);
  expect(report.figures.darkH.value).toBeCloseTo(total, 6);
  expect(report.figures.detectedTrails.value).toBeCloseTo(weighted / total, 9);
});

test('at the pole, winter is dark all day and summer not at all', async () => {
  const { tables, verdict } = await run(smallImpact({ site: { latitudeDeg: -90 }, bands: [] }));
  const darkH = numbersOf(tables.months, 'darkH');
  expect([darkH[0], darkH[5]]).toEqual([0, 24]);
  expect(verdict.text).not.toMatch(/radio|NaN|–/);
});

test('a level that the user never chose is pointed out', async () => {
  expect(report.warnings.join()).not.toMatch(/placeholder/);
  const { warnings, tables } = await run(smallImpact({ bands: [{}], hasOptical: false }));
  expect(warnings[0]).toMatch(/1413.5 MHz is the form's placeholder/);
  expect(tables).not.toHaveProperty('months');
});

test('a report with nothing in it is refused, and an instrument does not move the site', async () => {
  await expect(run({ study: 'impact', bands: [], hasOptical: false })).rejects.toThrow(/Add a/);
  const { site: kept } = await checkScenario({ study: 'impact', instrument: { preset: 'LSST' } });
  expect(kept.latitudeDeg).toBeGreaterThan(0);
});

test("another study's site, satellites, band and instrument are taken over", async () => {
  const radio = await exampleScenario('epfd', 'unintended');
  expect(await impactScenarioOf(radio)).toMatchObject({
    site: radio.site,
    antenna: radio.antenna,
    constellation: radio.systems[0].constellation,
    bands: [{ band: radio.band, emitter: radio.systems[0].emitter }],
  });
  const optical = await exampleScenario('optical-sky', 'rubin');
  expect(await impactScenarioOf(optical)).toMatchObject({
    site: optical.site,
    instrument: optical.instrument,
    bands: [],
  });
});
