import binary from '../../../wasm/visibility-sum/index.ts?wasm';
import { baselineCount } from '../../physics/interferometry/array.ts';
import { RUN_WORDS, type VisibilitySumInput } from '../visibility-sum-input.ts';
import { lazyModule } from './module.ts';

interface Exports {
  sumRuns(runs: number, runCount: number, terms: number, antennas: number, auto: boolean): number;
}

const loadModule = lazyModule<Exports>(binary);

export async function visibilitySumWasm(input: VisibilitySumInput): Promise<Float32Array> {
  const { antennaCount, autocorrelations, runs, terms } = input;
  const module = await loadModule();
  module.exports.releaseAll();
  const runCount = runs.length / RUN_WORDS;
  const sums = module.exports.sumRuns(
    module.write(runs),
    runCount,
    module.write(terms),
    antennaCount,
    autocorrelations,
  );
  return module.readFloat32(sums, 2 * runCount * baselineCount(antennaCount, autocorrelations));
}
