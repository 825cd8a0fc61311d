import binary from '../../../wasm/grid-heights/index.ts?wasm';
import { type GridLines, interpolateLines, LINE_SIZE } from '../../physics/terrain/grid-lines.ts';
import { lazyModule } from './module.ts';

interface Exports {
  setLines(lines: number, count: number, rows: number, columns: number): void;
  firstRow(): number;
  lastRow(): number;
  sampleLines(grid: number, bytesPerHeight: number, heights: number): number;
}

const loadModule = lazyModule<Exports>(binary);

/** The kernel writes four heights at a time, and then puts back the four beyond the line. */
const SPARE_HEIGHTS = 4;

export async function gridHeightsWasm({ heightCount, byGrid }: GridLines): Promise<Float32Array> {
  const module = await loadModule();
  const kernel = module.exports;
  const voidLines: GridLines['byGrid'] = new Map();
  for (const [grid, lines] of byGrid) {
    // The same address comes back each time, so only one grid is in memory, and the heights stay.
    kernel.releaseAll();
    const heights = kernel.reserve(4 * (heightCount + SPARE_HEIGHTS));
    const table = module.write(new Float64Array(lines));
    const { rows, columns, heightsM } = grid;
    kernel.setLines(table, lines.length / LINE_SIZE, rows, columns);
    const crossed = heightsM.subarray(
      kernel.firstRow() * columns,
      (kernel.lastRow() + 1) * columns,
    );
    const voidCount = kernel.sampleLines(
      module.write(crossed),
      heightsM.BYTES_PER_ELEMENT,
      heights,
    );
    voidLines.set(grid, Array.from(module.readFloat64(table, LINE_SIZE * voidCount)));
  }

  kernel.releaseAll();
  const heightsM = module.readFloat32(kernel.reserve(4 * heightCount), heightCount);
  for (const [grid, lines] of voidLines) interpolateLines(grid, lines, heightsM);
  return heightsM;
}
