import { checkScenario } from '../../../../src/studies/scenario.ts';
import { chunk } from '../../../../src/studies/visibility/queries.ts';
import { studyContext } from '../../../reference/inputs.ts';

/** A quick scenario. `array` and `observation` are changed field by field. */
export function smallArray({ array, observation, ...changes } = {}) {
  return {
    study: 'visibility',
    array: { site: { preset: 'meerkat' }, antennaCount: 5, diameterM: 800, ...array },
    observation: { integrationCount: 6, channelCount: 2, ...observation },
    sources: [{ count: 4 }],
    emitters: [{ constellation: { preset: 'gps' }, spectrum: { eirpWPerHz: 1e-6 } }],
    image: { pixels: 128 },
    ...changes,
  };
}

export async function visibilitiesOf(scenario, { backend = 'wasm', ...question } = {}) {
  const values = await checkScenario(scenario);
  const all = { first: 0, count: values.observation.integrationCount };
  return chunk({ ...all, ...question }, values, studyContext({}, backend));
}

export function worstDifference(a, b) {
  return a.reduce((worst, value, at) => Math.max(worst, Math.abs(value - (b?.[at] ?? 0))), 0);
}
