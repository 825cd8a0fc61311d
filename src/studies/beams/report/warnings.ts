import { countOf, formatNumber } from '../../../formats/number-text.ts';
import { type Spectrum, spectrumOf } from '../../../physics/beams/spectrum.ts';
import { toDb } from '../../../physics/decibels.ts';
import { fastestSweepDegS } from '../../../physics/orbits/fleet.ts';
import { sum } from '../../../physics/statistics.ts';
import { CONVERGING_CURES, fleetWarnings, stepWarnings } from '../../epfd/wording.ts';
import { MAX_SWEPT_S } from '../engine/telescope.ts';
import type { Scene, SceneSystem } from '../scene.ts';
import { timelineOf } from '../timeline.ts';
import { canTry } from '../variants.ts';
import { spectrumPlanOf } from '../spectrum-plan.ts';
import type { Outcome } from './outcome.ts';

/** A cutoff that hides less leakage than this is not worth a warning. */
const NOTABLE_DB = 0.1;

/** Says what the cutoff leaves out, by integrating again as far as the receiver's band reaches. */
export function cutoffWarning({ plan, channelLeakage }: Spectrum): string | null {
  const edgesMHz = [...plan.serviceBandMHz, ...plan.receiverBandMHz];
  const whole = spectrumOf({ ...plan, cutoffMHz: Math.max(...edgesMHz) - Math.min(...edgesMHz) });
  const hiddenDb = toDb(sum(whole.channelLeakage) / sum(channelLeakage));
  if (!(hiddenDb > NOTABLE_DB)) return null;
  const dropped = channelLeakage.filter(
    (own, channel) => own === 0 && whole.channelLeakage[channel] > 0,
  );
  const effect = Number.isFinite(hiddenDb)
    ? `the leakage would be ${formatNumber(hiddenDb, 2)} dB higher`
    : 'there would be leakage, where now there is none';
  return (
    `emission counts only within ${formatNumber(plan.cutoffMHz)} MHz of a channel's centre, which ` +
    `leaves out ${countOf(dropped.length, 'channel')} entirely. Without that cutoff ${effect}.`
  );
}

function samplingWarnings({ values, station }: Scene, { summary, plan }: SceneSystem): string[] {
  const { stepS } = values;
  const warn = (widthDeg: number, cure: (shorter: string) => string): string[] => {
    const longestS = formatNumber(widthDeg / fastestSweepDegS(summary), 2);
    return stepWarnings(summary, stepS, widthDeg, cure(`Take steps under ${longestS} s`));
  };
  const avoidance = plan?.own.mitigations.avoidance;
  const warnings: string[] = [];
  if (avoidance && (avoidance.isOn || values.compareMitigations)) {
    // Nothing crosses the main beam then, so the cone is the finest thing that steps must resolve.
    const widthDeg = Math.max(station.beamwidthDeg, 2 * (avoidance.theta1Deg ?? 0));
    const reason =
      'Averages with avoidance are of single instants, and the cone θ1 counts as the beam.';
    const texts = warn(widthDeg, (shorter) => `${reason} ${shorter}.`);
    warnings.push(...texts.map((text) => `with boresight avoidance, ${text}`));
  }
  if (station.sweptS < stepS && (!avoidance?.isOn || values.compareMitigations)) {
    const cure = (shorter: string): string =>
      stepS > MAX_SWEPT_S
        ? `${shorter}, or converged averages and steps of at most ${MAX_SWEPT_S} s.`
        : CONVERGING_CURES;
    warnings.push(...warn(station.beamwidthDeg, cure));
  }
  return warnings;
}

function systemWarnings(scene: Scene, outcome: Outcome, index: number): string[] {
  const { values } = scene;
  const system = scene.systems[index];
  const { label, summary, isReal, plan, warnings: ofFile } = system;
  const { absentCount, inView, links } = outcome.service[index];
  const warnings: (string | null)[] = [
    ...samplingWarnings(scene, system),
    ...fleetWarnings(summary, isReal, { absentCount, meanVisible: inView / outcome.steps }),
  ];
  if (plan) {
    if (links === 0) warnings.push('no cell was served.');
    const cutoff = cutoffWarning(plan.spectrum);
    warnings.push(cutoff);
    if (!cutoff && plan.spectrum.slotWeights.every((weight) => weight === 0)) {
      warnings.push('nothing of its spectrum falls in the protected band.');
    }
    const isTried = values.compareMitigations && canTry('guardBand', plan.own);
    if (isTried && !plan.own.mitigations.guardBand.isOn) {
      const guarded = cutoffWarning(spectrumOf(spectrumPlanOf(values, plan.own, true)));
      warnings.push(guarded && `with the guard band, ${guarded}`);
    }
  }
  return [...ofFile, ...warnings.flatMap((warning) => (warning ? `${label}: ${warning}` : []))];
}

export function warningsOf(scene: Scene, outcome: Outcome): string[] {
  const isLone = timelineOf(scene.values).observationCount === 1;
  return [
    ...(isLone ? ['One observation gives no measure of the scatter.'] : []),
    ...scene.warnings,
    ...scene.systems.flatMap((_, index) => systemWarnings(scene, outcome, index)),
  ];
}
