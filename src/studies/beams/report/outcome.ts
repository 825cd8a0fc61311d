// Folds the parts of one variant into observations and totals.
import type { Averages } from '../../../physics/radio/data-loss.ts';
import { sum } from '../../../physics/statistics.ts';
import { assess, type Assessment } from '../../epfd/assessment.ts';
import type { Scene } from '../scene.ts';
import { addInto, addRows, type Curve } from '../tally/curves.ts';
import { emptyServiceSums, type LevelSums, type Part, type ServiceSums } from '../tally/task.ts';
import { timelineOf } from '../timeline.ts';

export interface Observation {
  startUnixS: number;
  /** Means over its steps, for each system. */
  systems: LevelSums[];
}

export interface Outcome {
  steps: number;
  observations: Observation[];
  service: ServiceSums[];
}

export function addServiceSums(all: ServiceSums[]): ServiceSums {
  const total = emptyServiceSums();
  for (const key of Object.keys(total) as (keyof ServiceSums)[]) {
    const values = all.map((own) => own[key]);
    const isGreatest = key === 'maxBackOffDb' || key === 'absentCount';
    total[key] = isGreatest ? Math.max(0, ...values) : sum(values);
  }
  return total;
}

function observationOf(pieces: Part['pieces']): Observation {
  const steps = sum(pieces.map(({ count }) => count));
  const meanOf = (system: number, key: keyof LevelSums): Float64Array => {
    const total = new Float64Array(pieces[0].systems[system][key].length);
    for (const piece of pieces) addInto(total, piece.systems[system][key]);
    return total.map((value) => value / steps);
  };
  return {
    startUnixS: pieces[0].startUnixS,
    systems: pieces[0].systems.map((_, system) => ({
      epfdWM2: meanOf(system, 'epfdWM2'),
      pfdWM2: meanOf(system, 'pfdWM2'),
      satellitePfdWM2: meanOf(system, 'satellitePfdWM2'),
    })),
  };
}

/** A preview shows the first observation as far as it has got; after that only whole ones count. */
export function outcomeOf({ values, systems }: Scene, parts: Part[]): Outcome {
  const { observationSteps } = timelineOf(values);
  const byObservation: Part['pieces'][] = [];
  for (const piece of parts.flatMap(({ pieces }) => pieces)) {
    if (piece.observation !== null) (byObservation[piece.observation] ??= []).push(piece);
  }
  const counted = byObservation.filter(
    (pieces, index) => index === 0 || sum(pieces.map(({ count }) => count)) === observationSteps,
  );
  return {
    steps: sum(parts.map(({ steps: [first, end] }) => end - first)),
    observations: counted.map(observationOf),
    service: systems.map((_, system) =>
      addServiceSums(parts.map(({ service }) => service[system])),
    ),
  };
}

export function averagesOf(outcome: Outcome, curve: Curve, key: 'epfdWM2' | 'pfdWM2'): Averages {
  return outcome.observations.map(({ systems }) =>
    addRows(curve.systems.map((system) => systems[system][key])),
  );
}

export function allowanceOf({ values }: Scene, { systems }: Curve): number {
  return systems.length > 1 ? values.allowedTotalLossPercent : values.allowedLossPercent;
}

export function assessCurve(scene: Scene, outcome: Outcome, curve: Curve): Assessment {
  return assess(curve.label, averagesOf(outcome, curve, 'epfdWM2'), {
    thresholdDbwM2: scene.protection.thresholdDbwM2,
    allowedLossPercent: allowanceOf(scene, curve),
  });
}
