import binary from '../../../wasm/shell-sum/index.ts?wasm';
import {
  LANES,
  packScene,
  packShells,
  packSights,
  paddedCount,
  type ShellSumInput,
  unpackSums,
} from '../shell-sum-input.ts';
import { lazyModule } from './module.ts';

interface Exports {
  sumShells(
    scene: number,
    shells: number,
    shellCount: number,
    blocks: number,
    blockCount: number,
  ): number;
}

const loadModule = lazyModule<Exports>(binary);

export async function shellSumWasm(input: ShellSumInput): Promise<Float32Array> {
  const count = paddedCount(input);
  const module = await loadModule();
  module.exports.releaseAll();
  const sums = module.exports.sumShells(
    module.write(Float32Array.from(packScene(input))),
    module.write(packShells(input)),
    input.shells.length,
    module.write(packSights(input)),
    count / LANES,
  );
  return unpackSums(input, module.readFloat32(sums, 2 * count));
}
