// Gathers, step by step, what the beam-sizing curves need.
import { eligibleSatellites } from '../../../physics/beams/candidates.ts';
import { bestService } from '../../../physics/beams/max-flow.ts';
import {
  emptyTally,
  type Pool,
  poolsOf,
  type SizingTally,
  tallyPools,
  tallyServed,
} from '../../../physics/beams/sizing.ts';
import { cellIndexAt, skyRings } from '../../../physics/sky/grid.ts';
import { directionOf } from '../../../physics/sky/site.ts';
import type { Arrival } from '../engine/arrival.ts';
import type { SystemModel } from '../engine/model.ts';
import type { BeamsValues } from '../fields/scenario.ts';
import { timelineOf } from '../timeline.ts';

export const POLICY_LABELS = {
  none: 'No pooling',
  skyCell: 'Pooled by belt and sky cell',
  belt: 'Pooled by belt',
  simpson: 'Simpson pooling',
  full: 'Full pooling',
  exact: 'Exact bound',
};

export type Policy = keyof typeof POLICY_LABELS;
export type SizingTallies = Record<Policy, SizingTally>;
export const POLICIES = Object.keys(POLICY_LABELS) as Policy[];

const WHOLE_SKY = skyRings({ scheme: 's1586', minElevationDeg: 0, maxElevationDeg: 90 });

type Demand = NonNullable<Arrival['demand']>;

export function emptyTallies(maxBeams: number): SizingTallies {
  return Object.fromEntries(
    POLICIES.map((policy) => [policy, emptyTally(maxBeams)]),
  ) as SizingTallies;
}

function simpsonPools(beamCounts: number[], keys: number[]): Pool[] {
  const pools = new Map<number, number[]>();
  keys.forEach((key, index) => {
    const pool = pools.get(key);
    if (pool) pool.push(beamCounts[index]);
    else pools.set(key, [beamCounts[index]]);
  });
  return [...pools.values()].flatMap((own) => poolsOf('simpson', own));
}

export function tallySizing(
  tallies: SizingTallies,
  { unlimited, candidates, weights }: Demand,
  { satellites: { beltOf, belts }, emission }: SystemModel,
  values: BeamsValues,
  step: number,
): void {
  const { tolerancePercent, exactSteps, maxBeams } = values.sizing;
  const tolerance = tolerancePercent / 100;
  const beamCounts = unlimited.map(({ beams }) => beams);
  for (const pooling of ['none', 'simpson', 'full'] as const) {
    tallyPools(tallies[pooling], poolsOf(pooling, beamCounts), tolerance);
  }
  const beltKeys = unlimited.map(({ satellite }) => beltOf[satellite]);
  tallyPools(tallies.belt, simpsonPools(beamCounts, beltKeys), tolerance);
  // The satellites of a belt that are below the station's horizon make one pool.
  const skyKeys = unlimited.map(({ positionKm }, index) => {
    const cell = positionKm[2] > 0 ? cellIndexAt(WHOLE_SKY, directionOf(positionKm)) : null;
    return (cell ?? -1) * belts.length + beltKeys[index];
  });
  tallyPools(tallies.skyCell, simpsonPools(beamCounts, skyKeys), tolerance);

  const isSampled = (step * exactSteps) % timelineOf(values).totalSteps < exactSteps;
  if (!isSampled || emission.kind !== 'beams') return;
  const eligible = Array.from(weights, (weight, cell) =>
    weight < 0 ? [] : eligibleSatellites(candidates, cell),
  );
  const { demand, served } = bestService(
    eligible,
    candidates.satelliteCount,
    emission.nco,
    maxBeams,
  );
  tallyServed(tallies.exact, demand, served);
}
