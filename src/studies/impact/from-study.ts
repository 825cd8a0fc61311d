import type { EpfdValues } from '../epfd/fields.ts';
import { carryOver, checkScenario, exampleScenario } from '../scenario.ts';
import type { Scenario } from '../study.ts';

/** A report on the site and first constellation of another study, with whatever else they share. */
export async function impactScenarioOf(from: Scenario): Promise<Scenario> {
  const { instrument } = (await exampleScenario('impact')) as Scenario & { instrument: object };
  const carried = await carryOver(from, await checkScenario({ study: 'impact', instrument }));
  if (from.study !== 'epfd') return carried;
  const { band, systems, iterations } = from as Scenario & EpfdValues;
  return checkScenario({ ...carried, iterations, bands: [{ band, emitter: systems[0].emitter }] });
}
