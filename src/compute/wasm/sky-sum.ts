import binary from '../../../wasm/sky-sum/index.ts?wasm';
import { sinDeg } from '../../physics/angles.ts';
import { emitterTable, clusterTable, receiverTable } from '../gain-table.ts';
import { type PointSumInput, PROBE_WORDS } from '../point-sum-input.ts';
import { packSpans, packVectors, type SkySumInput, type SkySumOutput } from '../sky-sum-input.ts';
import { lazyModule } from './module.ts';

interface Exports {
  setEmitter(table: number, siteEastKm: number, siteNorthKm: number, siteUpKm: number): void;
  setAir(table: number): void;
  sampleTracks(spans: number, spanCount: number, sinMask: number, converged: boolean): number;
  buildTree(): number;
  setReceiver(gainTable: number, clusterTable: number): void;
  sumTree(pointings: number, pointingCount: number, tolerance: number): number;
  sumDirect(pointings: number, pointingCount: number): number;
  sumPoints(table: number, blocks: number, groups: number, probes: number, count: number): number;
}

/**
 * A cluster counts as one point if it can then be off by at most this share of the whole sum.
 * Over a sky that is filled, the errors of many clusters cancel. Along a few lone tracks they add
 * up, but there a tighter tolerance costs little.
 */
function clusterTolerance(filledLeaves: number): number {
  return Math.min(4e-4, Math.max(1e-5, 2e-8 * (filledLeaves - 2000)));
}

const loadModule = lazyModule<Exports>(binary);

/** `direct` takes every pair singly. It is there to test and time the tree against. */
export async function skySumWasm(
  input: SkySumInput,
  method: 'tree' | 'direct' = 'tree',
): Promise<SkySumOutput> {
  const { spans, sampling, emitter, air, receiver, pointings } = input;
  const module = await loadModule();
  const kernel = module.exports;
  kernel.releaseAll();

  kernel.setEmitter(emitter ? module.write(emitterTable(emitter)) : 0, ...input.siteLocalKm);
  kernel.setAir(air ? module.write(emitterTable(air)) : 0);
  const visibleSteps = kernel.sampleTracks(
    module.write(packSpans(spans, sampling)),
    spans.length,
    sinDeg(input.minElevationDeg),
    sampling.converged,
  );
  const tolerance = clusterTolerance(kernel.buildTree());

  kernel.setReceiver(module.write(receiverTable(receiver)), module.write(clusterTable(receiver)));
  const axes = module.write(packVectors(pointings));
  const sums =
    method === 'tree'
      ? kernel.sumTree(axes, pointings.length, tolerance)
      : kernel.sumDirect(axes, pointings.length);
  return { sums: module.readFloat64(sums, pointings.length), visibleSteps };
}

export async function pointSumWasm(input: PointSumInput): Promise<Float32Array> {
  const module = await loadModule();
  module.exports.releaseAll();
  const probeCount = input.probes.length / PROBE_WORDS;
  const sums = module.exports.sumPoints(
    module.write(emitterTable(input.pattern)),
    module.write(new Float32Array(input.blocks)),
    module.write(input.groupStarts),
    module.write(new Float32Array(input.probes)),
    probeCount,
  );
  return module.readFloat32(sums, probeCount);
}
