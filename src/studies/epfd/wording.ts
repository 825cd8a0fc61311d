// What an EPFD result says in words: its verdict and its warnings.
import { countOf, formatAgainst, formatNumber, formatSigned } from '../../formats/number-text.ts';
import { fastestSweepDegS, type FleetSummary } from '../../physics/orbits/fleet.ts';
import type { Verdict } from '../result.ts';
import type { Assessment } from './assessment.ts';
import type { Band } from './band.ts';
import type { Scene, SceneSystem } from './scene.ts';

/** Older than this, most elements of low orbits have drifted or been manoeuvred away. */
const STALE_AGE_DAYS = 14;

/** Float32 holds a direction to about 0.00001°, which is felt in beams narrower than this. */
const NARROWEST_FLOAT32_BEAM_DEG = 0.002;

export const CONVERGING_CURES = 'Converged averaging avoids this.';

function lossText({ loss, criterion }: Assessment): string {
  return `${formatAgainst(loss.dataLossPercent, criterion.allowedLossPercent)} %`;
}

function marginText({ loss: { marginDb } }: Assessment): string {
  if (!Number.isFinite(marginDb)) return 'unlimited';
  return `${formatSigned(marginDb, 2)} dB`;
}

function standing(assessment: Assessment): string {
  return `${assessment.criterion.allowedLossPercent} % allowed, margin ${marginText(assessment)}`;
}

export function verdictOf(total: Assessment, systems: Assessment[], band: Band): Verdict {
  const threshold = band.kind === 'custom' ? 'the threshold' : 'the RA.769 threshold';
  const passes = [total, ...systems].every(({ loss }) => loss.compliant);
  const lead = passes ? 'Within the limit' : 'Over the limit';
  const share = `${lossText(total)} of observations exceed ${threshold}`;
  const [worst] = systems.toSorted(
    (a, b) => b.loss.dataLossPercent - a.loss.dataLossPercent || a.loss.marginDb - b.loss.marginDb,
  );
  const text =
    systems.length === 1
      ? `${lead}: ${share}, where ${total.criterion.allowedLossPercent} % is allowed; ` +
        `the margin is ${marginText(total)}.`
      : `${lead}: with all systems ${share} (${standing(total)}), and ${lossText(worst)} ` +
        `with ${worst.label} alone (${standing(worst)}).`;
  return { text, tone: passes ? 'pass' : 'fail' };
}

export function closeCallWarnings(assessments: Assessment[]): string[] {
  return assessments.flatMap(({ label, loss, criterion, iterations, lossScatterPercent }) => {
    const standardErrorPercent = lossScatterPercent / Math.sqrt(iterations.length);
    const gapPercent = Math.abs(loss.dataLossPercent - criterion.allowedLossPercent);
    if (!(gapPercent < 2 * standardErrorPercent)) return [];
    return [
      `${label}: the data loss is within two standard errors (each ` +
        `${formatNumber(standardErrorPercent, 2)} %) of the allowance. Run more iterations to decide.`,
    ];
  });
}

/** For averages of single instants. `cure` is a sentence. */
export function stepWarnings(
  summary: FleetSummary,
  stepS: number,
  beamwidthDeg: number,
  cure: string,
): string[] {
  const sweepDeg = fastestSweepDegS(summary) * stepS;
  if (sweepDeg <= beamwidthDeg) return [];
  return [
    `a satellite moves up to ${formatNumber(sweepDeg, 2)}° in a step, but the beam is ` +
      `${formatNumber(beamwidthDeg, 2)}° wide. The data loss may be wrong by a factor ` +
      `of two either way, however many iterations are run. ${cure}`,
  ];
}

interface Presence {
  meanVisible: number;
  absentCount: number;
}

/** `isReal` is false for a design, whose elements do not age. */
export function fleetWarnings(
  summary: FleetSummary,
  isReal: boolean,
  { meanVisible, absentCount }: Presence,
): string[] {
  const warnings: string[] = [];
  if (meanVisible === 0) warnings.push('no satellite came above the elevation limit.');
  if (absentCount > 0) {
    warnings.push(
      `up to ${countOf(absentCount, 'satellite')} in an iteration had decayed or could not be ` +
        'propagated, and emitted nothing then.',
    );
  }
  if (isReal && summary.medianAgeDays > STALE_AGE_DAYS) {
    warnings.push(
      `the elements are typically ${Math.round(summary.medianAgeDays)} days from the time of the ` +
        'study. Drag may have moved or removed satellites that are really kept on station.',
    );
  }
  return warnings;
}

export function systemWarnings(
  { receiver }: Scene,
  system: SceneSystem,
  presence: Presence,
): string[] {
  const { constellation, summary, sampling } = system;
  const warnings = [
    ...(sampling.converged
      ? []
      : stepWarnings(summary, sampling.stepS, receiver.beamwidthDeg, CONVERGING_CURES)),
    ...fleetWarnings(summary, constellation.kind === 'elements', presence),
  ];
  return [...system.warnings, ...warnings.map((warning) => `${system.label}: ${warning}`)];
}

export function sceneWarnings({ receiver }: Scene, iterationCount: number): string[] {
  const warnings: string[] = [];
  if (iterationCount === 1) warnings.push('One iteration gives no measure of the scatter.');
  if (receiver.beamwidthDeg < NARROWEST_FLOAT32_BEAM_DEG) {
    warnings.push(
      `The beam is only ${formatNumber(receiver.beamwidthDeg, 2)}° wide. Unless the back end is ` +
        'double precision, single cells with a direct hit may be off by more than 0.05 dB.',
    );
  }
  return warnings;
}
