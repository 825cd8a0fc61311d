import { effectiveRadiusKm } from '../physics/terrain/climate.ts';
import { gasDbKm, modelOf, type Radio } from '../physics/terrain/p452/model.ts';
import { type ClutterClass, terminalOf } from '../physics/terrain/p452/terminal-clutter.ts';
import type { PathData } from '../physics/terrain/path-data.ts';
import type { PerPath, RayPaths } from '../physics/terrain/ray-paths.ts';
import { Compute, type Kernel } from './compute.ts';
import { pathLossFloat64 } from './float64/path-loss.ts';
import type { PathLosses, PathLossInput } from './path-loss-input.ts';
import { pathLossWasm } from './wasm/path-loss.ts';
import { pathLossWebGpu } from './webgpu/path-loss.ts';

/** ITU-R P.452 over bare ground, for many paths from one fixed end. */
const pathLoss: Kernel<PathLossInput, PathLosses> = {
  float64: pathLossFloat64,
  wasm: pathLossWasm,
  webgpu: pathLossWebGpu,
};

/** Closer points have too short a profile. */
export const FIRST_PATH_POINT = 4;

/** `totalDb` is Lb and the clutter at both ends. */
export type TotalLosses = PathLosses & { totalDb: PathLosses['lbDb'] };

export interface PathEnds {
  txClutter: ClutterClass | null;
  /** One class for all paths, or one for each. */
  rxClutter: ClutterClass | null | (ClutterClass | null)[];
  deltaN: PerPath;
  n0: PerPath;
}

function mapPaths(values: PerPath, change: (value: number) => number): PerPath {
  return typeof values === 'number' ? change(values) : new Float64Array(values).map(change);
}

/** The gases vary with the share of sea so smoothly that a parabola holds them to 1e-5. */
function gasOverSea(radio: Radio): (seaFraction: number) => number {
  const [land, half, sea] = [0, 0.5, 1].map((seaFraction) => gasDbKm(radio, seaFraction));
  const bend = 2 * (land - 2 * half + sea);
  return (seaFraction) => land + seaFraction * (sea - land + (seaFraction - 1) * bend);
}

export async function lossesOverRays(
  compute: Compute,
  radio: Radio,
  paths: RayPaths,
  { txClutter, rxClutter, deltaN, n0 }: PathEnds,
): Promise<TotalLosses> {
  const model = modelOf(radio);
  const tx = terminalOf(radio, radio.txHeightM, txClutter);
  const classes = Array.isArray(rxClutter) ? rxClutter : [rxClutter];
  const terminals = new Map(
    [...new Set(classes)].map((clutter) => [clutter, terminalOf(radio, radio.rxHeightM, clutter)]),
  );
  const rx = classes.flatMap((clutter) => terminals.get(clutter) ?? []);
  const losses = await compute.run(pathLoss, {
    model,
    txHeightM: tx.heightM,
    paths: {
      ...paths,
      rxHeightM: rx.length === 1 ? rx[0].heightM : rx.map(({ heightM }) => heightM),
      aeKm: mapPaths(deltaN, effectiveRadiusKm),
      n0,
      gasDbKm: mapPaths(paths.seaFraction, gasOverSea(radio)),
    },
  });
  if (txClutter === null && classes.every((clutter) => clutter === null))
    return { ...losses, totalDb: losses.lbDb };
  const totalDb = losses.lbDb.slice();
  for (let path = 0; path < totalDb.length; path++) {
    totalDb[path] += tx.clutterDb + rx[rx.length === 1 ? 0 : path].clutterDb;
  }
  return { ...losses, totalDb };
}

/** The loss to each point of a path, from point `FIRST_PATH_POINT` on. */
export function lossAlongPath(
  data: PathData,
  radio: Radio,
  compute = new Compute('auto'),
): Promise<TotalLosses> {
  const rest = (values: Float64Array): Float64Array => values.subarray(FIRST_PATH_POINT);
  const steps = rest(data.heightM).map((_, path) => path + FIRST_PATH_POINT);
  const paths: RayPaths = {
    count: steps.length,
    heightsM: data.heightM,
    start: 0,
    innerCount: steps.map((step) => step - 1),
    stepKm: data.stepM / 1000,
    steps,
    groundM: rest(data.heightM),
    beta0Percent: rest(data.beta0Percent),
    dlmKm: rest(data.dlmKm),
    seaFraction: rest(data.seaFraction),
    txCoastKm: rest(data.txCoastKm),
    rxCoastKm: rest(data.rxCoastKm),
  };
  return lossesOverRays(compute, radio, paths, {
    txClutter: data.txClutter,
    rxClutter: data.rxClutter.slice(FIRST_PATH_POINT),
    deltaN: rest(data.deltaN),
    n0: rest(data.n0),
  });
}
