import {
  LOSS_COLUMNS,
  MODEL_CONSTANTS,
  packModel,
  packPaths,
  PATH_COLUMNS,
  type PathLosses,
  type PathLossInput,
  strideOf,
  unpackLosses,
  valueAt,
} from '../path-loss-input.ts';
import { withGpuJob } from './job.ts';
import geometrySource from './path-geometry.wgsl?raw';
import lossSource from './path-loss.wgsl?raw';

const WORKGROUP_SIZE = 64;
/** Profile points in one dispatch: a few milliseconds on a modest GPU. */
const POINTS_PER_DISPATCH = 20_000_000;

const fields = (keys: readonly string[]): string => keys.map((key) => `${key}: f32`).join(', ');
const cell = (table: string, column: number): string => `${table}[${column}u * stride + index]`;

/** The structs, and the code that moves them in and out of their tables, follow the column lists. */
const SHADER = `
struct Model { ${fields([...MODEL_CONSTANTS, 'txHeightM', 'stride', 'firstPath', 'endPath'])} }
struct Path { ${fields(PATH_COLUMNS)} }
struct Losses { ${fields(LOSS_COLUMNS)} }

fn loadPath(index: u32, stride: u32) -> Path {
  return Path(${PATH_COLUMNS.map((_, column) => cell('paths', column)).join(', ')});
}

fn storeLosses(index: u32, stride: u32, found: Losses) {
  ${LOSS_COLUMNS.map((key, column) => `${cell('losses', column)} = found.${key};`).join('\n')}
}
${geometrySource}
${lossSource}`;

export function pathLossWebGpu(input: PathLossInput, device: GPUDevice): Promise<PathLosses> {
  const { paths, txHeightM } = input;
  const stride = strideOf(input);
  return withGpuJob(device, async (job) => {
    const losses = job.allocate(4 * LOSS_COLUMNS.length * stride);
    const buffers = [
      job.upload(new Float32Array(paths.heightsM)),
      job.upload(packPaths(input, new Float32Array(PATH_COLUMNS.length * stride))),
      losses,
    ];
    for (let first = 0, end = 0; first < paths.count; first = end) {
      for (let points = 0; end < paths.count && points < POINTS_PER_DISPATCH; end++) {
        points += valueAt(paths.innerCount, end);
      }
      const model = job.uniforms([...packModel(input), txHeightM, stride, first, end]);
      job.dispatch(SHADER, [model, ...buffers], [Math.ceil((end - first) / WORKGROUP_SIZE)]);
    }
    return unpackLosses(input, new Float32Array(await job.download(losses)));
  });
}
