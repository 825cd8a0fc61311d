import type { EpfdValues } from '../epfd/fields.ts';
import { carryOver, checkScenario, exampleScenario } from '../scenario.ts';
import type { Scenario } from '../study.ts';

/** A report on the site and first constellation of another study, with whatever else they share. */
export async function impactScenarioOf(from: Scenario): Promise<Scenario> {
  const { instrument } = (await exampleScenario('impact')) as Scenario & { instrument: object };
  const carried = await carryOver(from, await checkScenario({ study: 'impact', instrument }));
  // A study with an instrument and no dish is of an optical site.
  if ('instrument' in from) return checkScenario({ ...carried, bands: [] });
  if (from.study !== 'epfd') return carried;
  const { band, systems, iterations, startUtc } = from as Scenario & EpfdValues;
  const bands = [{ band, emitter: systems[0].emitter }];
  return checkScenario({ ...carried, iterations, startUtc, bands });
}
