// One task: a stretch of steps, boiled down to a size that does not grow with its length.
import { Tallier, type Tally } from '../../physics/link/exceedance.ts';
import { type LinkValues, stepCountOf } from './fields.ts';
import { FluxCheck, type FluxPoints } from './flux-check.ts';
import { MEASURES, type Role } from './measures.ts';
import { momentAt, type Scene } from './scene.ts';

/** It starts with a row of the series. */
export interface Stretch {
  firstStep: number;
  endStep: number;
}

interface MeasurePart {
  /** Of the levels times the measure's sign. */
  tally: Tally;
  /** For each row, the most harmful level and its step, or NaN. */
  worstDb: Float64Array;
  worstSteps: Float64Array;
}

interface PartyPart {
  /** For each row, the satellite at its first step, and the steps that have none. */
  members: Int32Array;
  gapSteps: Uint32Array;
  /** The most satellites that SGP4 could not place within one hour. */
  absentCount: number;
  flux: FluxPoints;
}

export interface Part extends Stretch, Record<Role, PartyPart> {
  /** The steps at which both systems have a satellite. */
  sharedSteps: number;
  /** In the order of `MEASURES`. */
  measures: MeasurePart[];
}

export function stepsPerRow(values: LinkValues): number {
  return Math.ceil(stepCountOf(values) / values.seriesRows);
}

export function runStretch(scene: Scene, { firstStep, endStep }: Stretch): Part {
  const rowSteps = stepsPerRow(scene.values);
  const rowCount = Math.ceil((endStep - firstStep) / rowSteps);
  const measures = MEASURES.map((measure) => ({
    measure,
    tallier: new Tallier(scene.clock.stepCount),
    worstDb: new Float64Array(rowCount).fill(NaN),
    worstSteps: new Float64Array(rowCount).fill(NaN),
  }));
  const parties = [scene.victim, scene.interferer].map((party) => {
    const check = new FluxCheck(scene, party);
    const part: PartyPart = {
      members: new Int32Array(rowCount),
      gapSteps: new Uint32Array(rowCount),
      absentCount: 0,
      flux: check.points,
    };
    return { party, check, part };
  });
  let sharedSteps = 0;

  for (let step = firstStep; step < endStep; step++) {
    const moment = momentAt(scene, step);
    const row = Math.floor((step - firstStep) / rowSteps);
    if (moment.victim && moment.interferer) sharedSteps++;
    for (const { party, check, part } of parties) {
      const connection = moment[party.role];
      if (connection) check.add(connection, step);
      else part.gapSteps[row]++;
      if (step === firstStep + row * rowSteps) part.members[row] = moment.members[party.role];
      part.absentCount = Math.max(part.absentCount, party.sky.absentCountAt(step));
    }
    for (const { measure, tallier, worstDb, worstSteps } of measures) {
      const levelDb = moment[measure.link]?.[measure.ratio] ?? NaN;
      if (Number.isNaN(levelDb)) continue;
      tallier.add(measure.sign * levelDb);
      if (measure.sign * levelDb <= measure.sign * worstDb[row]) continue;
      worstDb[row] = levelDb;
      worstSteps[row] = step;
    }
  }

  return {
    firstStep,
    endStep,
    sharedSteps,
    victim: parties[0].part,
    interferer: parties[1].part,
    measures: measures.map(({ tallier, worstDb, worstSteps }) => ({
      tally: tallier.finish(),
      worstDb,
      worstSteps,
    })),
  };
}
