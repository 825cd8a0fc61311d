import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as h5wasm from 'h5wasm';
import { expect, test } from 'vitest';
import { writeJson } from '../../../../src/formats/json.ts';
import { toDb } from '../../../../src/physics/decibels.ts';
import { mean, sum } from '../../../../src/physics/statistics.ts';
import { exportHdf5 } from '../../../../src/studies/beams/hdf5-export.ts';
import { importProject } from '../../../../src/studies/beams/scepter/project.ts';
import { openDocument } from '../../../../src/studies/documents.ts';
import { checkScenario } from '../../../../src/studies/scenario.ts';
import { mutationsOf, valueOrRefusal } from '../../support.ts';
import { runBeams, smallBeams } from './support.ts';

const TEXT = readFileSync('test/samples/scepter-project.json', 'utf8');

async function open(change = () => undefined) {
  const project = JSON.parse(TEXT);
  change(project, project.systems[0]);
  const imported = importProject({ name: 'a.json', bytes: Buffer.from(JSON.stringify(project)) });
  return { ...imported, values: await checkScenario(imported.scenarios[0]) };
}

test('a project opens, and lists what was not imported', async () => {
  const { values, notes } = await open((_, system) => (system.service.new_setting = 3));
  expect(values).toMatchObject({
    durationS: 120,
    stepS: 2,
    band: { kind: 'continuum', frequencyMHz: 2695 },
  });
  expect(values.systems[0].emission.mitigations.quietZone).toMatchObject({ isOn: true, rings: 1 });
  expect(notes).toContain(
    'Not imported: system_color of systems[0]; new_setting of systems[0].service.',
  );
});

test('belts and links come back as they were written', async () => {
  const whole = fc.integer({ min: 1, max: 30 });
  const property = fc.asyncProperty(whole, whole, async (planes, nco) => {
    const { values } = await open((_, { constellation, service }) => {
      [constellation.belts[0].plane_count, service.nco] = [planes, nco];
    });
    expect(values.systems[0]).toMatchObject({
      orbits: { belts: [{ planes }] },
      emission: { links: { nco } },
    });
  });
  await fc.assert(property, { seed: 6, numRuns: 15 });
});

const PATTERN = {
  scepter_antenna_pattern_format: 'v1',
  kind: '1d_axisymmetric',
  normalisation: 'relative',
  peak_gain_source: 'explicit',
  peak_gain_dbi: 25,
  grid_deg: [0, 20, 180],
  gain_db: [0, -20, -40],
};

test('every kind of antenna and emission in a project runs', async () => {
  const custom_pattern = PATTERN;
  const m2101 = {
    g_emax_dbi: 5,
    a_m_db: 30,
    sla_nu_db: 30,
    phi_3db_deg: 90,
    theta_3db_deg: 90,
    d_h: 0.5,
    d_v: 0.5,
    n_h: 6,
    n_v: 6,
  };
  const rec12 = { gm_dbi: 22, ln_db: -20 };
  const { values, files } = await open((project, system) => {
    project.runtime.timestep_s = 60;
    project.ras_antenna.custom_pattern = custom_pattern;
    project.ras_station.receiver_band_stop_mhz = 2695;
    project.systems = ['s1528_rec1_2', 's672', 'm2101', 'custom_1d', 'isotropic'].map(
      (antenna_model) => ({
        ...system,
        satellite_antennas: {
          ...system.satellite_antennas,
          antenna_model,
          m2101,
          rec12,
          custom_pattern,
          isotropic: { uemr_mode: true },
        },
      }),
    );
  });
  const result = await runBeams(values, {
    files: Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])),
  });
  expect(values.systems[4].emission.emitter.eirpDbw).toBeCloseTo(20 + toDb(5), 9);
  expect(result.tables.systems.columns.marginDb.values.filter(Number.isFinite)).toHaveLength(5);
});

test('a pattern file joins the open scenario, or else the first example, and says where', async () => {
  const file = { name: 'dish.json', bytes: Buffer.from(JSON.stringify(PATTERN)) };
  const joined = await openDocument(file, await smallBeams());
  const fresh = await openDocument(file, await checkScenario({ study: 'epfd' }));
  expect([joined, fresh].map(({ scenarios }) => scenarios[0].durationS)).toEqual([24, 2000]);
  for (const { scenarios, files, notes } of [joined, fresh]) {
    const { patternFile } = scenarios[0].systems[0].emission.beam;
    expect(Object.keys(files)).toEqual([patternFile.sha256]);
    expect(notes[0]).toContain('satellite antenna');
  }
});

test('a damaged project gives a scenario or a refusal', async () => {
  const property = fc.asyncProperty(mutationsOf(TEXT), async (text) => {
    await valueOrRefusal(() =>
      checkScenario(importProject({ name: 'a', bytes: Buffer.from(text) }).scenarios[0]),
    );
  });
  await fc.assert(property, { seed: 6, numRuns: 300 });
});

test('HDF5 holds raw series, histograms and averages that agree, also from a saved result', async () => {
  const systems = [
    { emission: { cells: { spacingKm: 600 } } },
    { emission: { kind: 'nadirCosine' } },
  ];
  const result = await runBeams(
    await smallBeams({}, { systems, iterations: 2, rawSeries: 'all', averaging: 'fixed' }),
  );
  const { FS } = await h5wasm.ready;
  FS.writeFile('/test.h5', await exportHdf5(JSON.parse(writeJson(result))));
  const file = new h5wasm.File('/test.h5', 'r');
  const cellCount = result.figures.cellCount.value;

  const raw = file.get('iter/iter_00001/EPFD_W_m2');
  expect(raw.shape).toEqual([24, 1, cellCount]);
  const firstCell = raw.value.filter((_, at) => at % cellCount === 0).slice(0, 12);
  expect(toDb(mean(firstCell))).toBeCloseTo(result.grids.averages.values[2 * cellCount], 3);
  expect(sum(file.get('preaccumulated/epfd_distribution/counts').value)).toBe(48 * cellCount);
  expect(sum(file.get('system_1/preaccumulated/prx_elevation_heatmap/counts').value)).toBe(
    48 * cellCount,
  );
  const own = (name) => file.get(`system_0/iter/iter_00000/${name}`).value;
  expect(
    sum(own('PFD_per_sat_RAS_STATION_W_m2')) / sum(own('PFD_total_RAS_STATION_W_m2')),
  ).toBeCloseTo(1, 5);
  expect(own('times')[0]).toBe(60_676);
  expect(file.attrs.ras_max_gain_dbi.value).toBe(result.figures.maxGainDbi.value);
  file.close();
});
