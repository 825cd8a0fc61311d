import binary from '../../../wasm/path-loss/index.ts?wasm';
import {
  LOSS_COLUMNS,
  packModel,
  packPaths,
  PATH_COLUMNS,
  type PathLosses,
  type PathLossInput,
  strideOf,
  unpackLosses,
} from '../path-loss-input.ts';
import { lazyModule } from './module.ts';

interface Exports {
  setModel(constants: number, txHeightM: number): void;
  solve(heights: number, paths: number, stride: number, losses: number): void;
}

const loadModule = lazyModule<Exports>(binary);

export async function pathLossWasm(input: PathLossInput): Promise<PathLosses> {
  const module = await loadModule();
  const kernel = module.exports;
  const stride = strideOf(input);
  const { heightsM } = input.paths;
  kernel.releaseAll();

  // A view is made only when it is used, since reserving may move the memory.
  const reserve = (length: number): [address: number, view: () => Float32Array] => {
    const address = kernel.reserve(4 * length);
    return [address, () => new Float32Array(kernel.memory.buffer, address, length)];
  };
  const [heights, heightsView] = reserve(heightsM.length);
  const [paths, pathsView] = reserve(PATH_COLUMNS.length * stride);
  const [losses, lossesView] = reserve(LOSS_COLUMNS.length * stride);
  heightsView().set(heightsM);
  packPaths(input, pathsView());
  kernel.setModel(module.write(Float32Array.from(packModel(input))), input.txHeightM);
  kernel.solve(heights, paths, stride, losses);
  return unpackLosses(input, lossesView());
}
