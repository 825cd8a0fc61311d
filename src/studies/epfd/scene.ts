import type { Sampling } from '../../compute/sky-sum-input.ts';
import { parseTime } from '../../formats/time-text.ts';
import type { SymmetricPattern } from '../../physics/antennas/pattern.ts';
import { ra1631Pattern } from '../../physics/antennas/ra1631.ts';
import { InputError } from '../../physics/errors.ts';
import { fastestSweepDegS, type FleetSummary, summariseFleet } from '../../physics/orbits/fleet.ts';
import { type Cell, directionInCell, skyCells, skyRings } from '../../physics/sky/grid.ts';
import type { Horizon } from '../../physics/sky/horizon.ts';
import { type Direction, type SiteFrame, siteFrame } from '../../physics/sky/site.ts';
import { slantLossOf } from '../blocks/atmosphere.ts';
import { type OpenConstellation, openConstellation } from '../blocks/fleets.ts';
import { openHorizon } from '../blocks/horizon.ts';
import type { StudyContext } from '../study.ts';
import { drawInCells, newestEpochUnixS } from './draws.ts';
import { emitterPattern, emitterShape } from './emitter.ts';
import { type EpfdValues, MAX_STEPS } from './fields.ts';

export interface SceneSystem extends OpenConstellation {
  summary: FleetSummary;
  /** Null for an isotropic emitter. */
  pattern: SymmetricPattern | null;
  sampling: Sampling;
}

/** A scenario, with its presets, patterns and files turned into what the kernels work on. */
export interface Scene {
  values: EpfdValues;
  frame: SiteFrame;
  horizon: Horizon | null;
  receiver: SymmetricPattern;
  /** What the atmosphere lets through, about the zenith; null without one. */
  air: SymmetricPattern | null;
  cells: Cell[];
  systems: SceneSystem[];
  /** The earliest start of an observation. */
  startUnixS: number;
}

/** Converged steps are refined near the telescope's beam, but not near the satellite's own. */
const CONVERGED_STEP_S = 1;
const STEPS_PER_EMITTER_BEAM = 4;

/** Any more would underflow float32, and nothing gets through either way. */
const MAX_AIR_LOSS_DB = 200;

function samplingOf(
  { averaging, integrationS }: EpfdValues,
  pattern: SymmetricPattern | null,
  summary: FleetSummary,
): Sampling {
  if (averaging.kind === 'fixed') {
    const { stepS } = averaging;
    return { stepS, stepCount: Math.round(integrationS / stepS), converged: false };
  }
  const beamS = (pattern?.beamwidthDeg ?? Infinity) / fastestSweepDegS(summary);
  const stepS = Math.max(0.001, Math.min(CONVERGED_STEP_S, beamS / STEPS_PER_EMITTER_BEAM));
  const stepCount = Math.min(MAX_STEPS, Math.ceil(integrationS / stepS));
  return { stepS: integrationS / stepCount, stepCount, converged: true };
}

function earliestStartUnixS(values: EpfdValues, opened: OpenConstellation[]): number {
  const given = values.draws.at(0)?.startUtc ?? values.startUtc;
  if (given !== null) return parseTime(given);
  return newestEpochUnixS(
    opened.map(({ fleet, constellation }) => ({
      epochUnixS: fleet.epochUnixS,
      isReal: constellation.kind === 'elements',
    })),
  );
}

/** The kernels read the loss like an antenna pattern whose axis is the zenith. */
function airPattern({ atmosphere, band, site }: EpfdValues): SymmetricPattern | null {
  const lossDb = slantLossOf(atmosphere, band.frequencyMHz, site);
  if (!lossDb) return null;
  const gainDbi = (zenithDeg: number): number =>
    -Math.min(MAX_AIR_LOSS_DB, lossDb(Math.max(-5, 90 - zenithDeg)));
  return { maxGainDbi: gainDbi(0), beamwidthDeg: 180, pieces: [{ untilDeg: 180, gainDbi }] };
}

export async function openScene(values: EpfdValues, context: StudyContext): Promise<Scene> {
  const { antenna, grid } = values;
  const { frequencyMHz } = values.band;
  const opened: OpenConstellation[] = [];
  for (const [index, { constellation }] of values.systems.entries()) {
    opened.push(await openConstellation(constellation, index, context));
  }
  const startUnixS = earliestStartUnixS(values, opened);

  const systems: SceneSystem[] = [];
  for (const [index, one] of opened.entries()) {
    const summary = await context.cached(`summary ${index}`, [one.constellation, startUnixS], () =>
      summariseFleet(one.fleet, startUnixS),
    );
    if (summary.satelliteCount === 0) {
      throw new InputError(
        `${one.label}: no satellite passes the filter at the time of the study.`,
      );
    }
    const { emitter } = values.systems[index];
    const pattern = await context.cached(
      `emitter ${index}`,
      [emitterShape(emitter), frequencyMHz],
      () => emitterPattern(emitter, frequencyMHz),
    );
    systems.push({ ...one, summary, pattern, sampling: samplingOf(values, pattern, summary) });
  }

  // A pattern is kept because the kernels' tables are built once for each.
  const receiver = await context.cached('receiver', [antenna, frequencyMHz], () =>
    ra1631Pattern({ ...antenna, frequencyMHz }),
  );
  const cells = await context.cached('cells', grid, () => skyCells(skyRings(grid)));
  const air = await context.cached(
    'air',
    [values.atmosphere, frequencyMHz, values.site.heightM],
    () => airPattern(values),
  );
  const horizon = await openHorizon(values.site, context);
  return {
    values,
    frame: siteFrame(values.site),
    horizon,
    air,
    receiver,
    cells,
    systems,
    startUnixS,
  };
}

export interface Observation {
  startUnixS: number;
  pointings: Direction[];
}

/** The start time of an iteration, and its pointing in every cell. */
export function drawObservation(
  { values, cells, startUnixS }: Scene,
  iteration: number,
): Observation {
  const given = values.draws.at(iteration);
  if (given) {
    const pointings = cells.map((cell) => directionInCell(cell, given.u, given.v));
    return { startUnixS: parseTime(given.startUtc), pointings };
  }
  const { delayS, pointings } = drawInCells(values, cells, iteration);
  return { startUnixS: startUnixS + delayS, pointings };
}
