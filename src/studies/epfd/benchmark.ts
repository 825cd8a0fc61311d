import { checkScenario } from '../scenario.ts';
import type { Loose, Scenario } from '../study.ts';
import type { EpfdValues } from './fields.ts';

/** The study that speed is measured on: 4,408 satellites × 2,334 cells × 2,000 steps. */
export async function benchmarkScenario(
  changes: Loose<EpfdValues> = {},
): Promise<Scenario & EpfdValues> {
  const values: Loose<EpfdValues> = {
    site: { latitudeDeg: 50.5247, longitudeDeg: 6.8828, heightM: 369 },
    antenna: { diameterM: 100 },
    band: { kind: 'continuum', frequencyMHz: 10_650 },
    systems: [{ constellation: { preset: 'starlink-gen1' }, emitter: { eirpDbw: -45 } }],
    startUtc: '2026-01-01T06:00:00Z',
    averaging: { kind: 'fixed', stepS: 1 },
    ...changes,
  };
  return (await checkScenario({ study: 'epfd', ...values })) as Scenario & EpfdValues;
}
