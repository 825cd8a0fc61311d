import { describe, expect, test } from 'vitest';
import { Compute } from '../../../src/compute/compute.ts';
import { lossAlongPath } from '../../../src/compute/path-loss.ts';
import { runStudy } from '../../../src/index.ts';
import { generatedTile } from '../../../src/physics/terrain/generated.ts';
import { p452 } from '../../../src/physics/terrain/p452/loss.ts';
import { pathData } from '../../../src/physics/terrain/path-data.ts';
import { cutProfile } from '../../../src/physics/terrain/profile.ts';
import { Terrain } from '../../../src/physics/terrain/terrain.ts';
import { KERNEL_CASES } from '../terrain-support.ts';

const onBoth = (scenario) =>
  Promise.all(['wasm', 'float64'].map((backend) => runStudy(scenario, { backend, workers: 1 })));

/** Where two points tie for the horizon, float32 may take the other, so a few may differ. */
function shareApart(a, b, limit) {
  const apart = Array.from(a).filter((value, at) => {
    return !Object.is(value, b[at]) && !(Math.abs(value - b[at]) <= limit);
  });
  return apart.length / a.length;
}

describe('WASM SIMD agrees with float64', () => {
  test.each(Object.entries(KERNEL_CASES))('along %s', async (_, changes) => {
    const [fast, exact] = await onBoth({ study: 'terrain-path', ...changes });
    expect([fast, exact].map(({ provenance }) => provenance.backends)).toEqual([
      ['wasm'],
      ['float64'],
    ]);
    for (const [key, { values }] of Object.entries(exact.tables.along.columns)) {
      expect(values.length).toBeGreaterThan(200);
      expect(shareApart(fast.tables.along.columns[key].values, values, 0.005), key).toBeLessThan(
        0.01,
      );
    }
  });

  test.each([{ kind: 'generated' }, { kind: 'smooth', surface: 'sea' }])(
    'on a map of $kind ground',
    async (terrain) => {
      const map = { columns: 41, rows: 30, resolutionArcsec: 20 };
      const [fast, exact] = await onBoth({ study: 'zone', terrain, map });
      for (const [key, { values }] of Object.entries(exact.grids)) {
        expect(shareApart(fast.grids[key].values, values, 0.005), key).toBeLessThan(0.003);
      }
    },
  );
});

test('edited path data give what P.452 gives on the edited profile', async () => {
  const climate = { deltaN: 45, n0: 325 };
  const data = pathData(new Terrain([], { elsewhere: generatedTile }), () => climate, {
    from: { latitudeDeg: 50.5, longitudeDeg: 6.5 },
    to: { latitudeDeg: 50.6, longitudeDeg: 6.6 },
    stepM: 100,
  });
  data.heightM[40] += 300;
  data.rxClutter[90] = 'urban';
  const radio = {
    edition: 16,
    frequencyGHz: 3.5,
    timePercent: 10,
    txHeightM: 30,
    rxHeightM: 2,
    polarization: 'horizontal',
  };
  const { totalDb } = await lossAlongPath(data, radio, new Compute('wasm'));
  for (const point of [89, 90]) {
    const single = p452({
      ...radio,
      ...climate,
      profile: cutProfile(data, point),
      midLatitudeDeg: data.midLatitudeDeg[point],
      rxClutter: data.rxClutter[point],
    });
    expect(totalDb[point - 4]).toBeCloseTo(single.totalDb, 2);
  }
});
