import { countOf, formatNumber } from '../../../formats/number-text.ts';
import { narrowestBeamwidthDeg } from '../../../physics/antennas/antenna.ts';
import { type Spectrum, spectrumOf } from '../../../physics/beams/spectrum.ts';
import { toDb } from '../../../physics/decibels.ts';
import { sum } from '../../../physics/statistics.ts';
import { fastestSweepDegS } from '../../epfd/scene.ts';
import type { Scene } from '../scene.ts';
import { timelineOf } from '../timeline.ts';
import { comparedVariants } from '../variants.ts';
import { spectrumPlanOf } from '../spectrum-plan.ts';
import type { Outcome } from './outcome.ts';

/** A cutoff that hides less leakage than this is not worth a warning. */
const NOTABLE_DB = 0.1;

/** Older than this, most elements of low orbits have drifted or been manoeuvred away. */
const STALE_AGE_DAYS = 14;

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

function systemWarnings(scene: Scene, outcome: Outcome, index: number): string[] {
  const { values, station } = scene;
  const { label, summary, plan, warnings: ofFile } = scene.systems[index];
  const { absentCount, inView, links } = outcome.service[index];
  const warnings: (string | null)[] = [];
  const sweepDeg = fastestSweepDegS(summary) * values.stepS;
  const beamwidthDeg = narrowestBeamwidthDeg(station.telescope);
  if (sweepDeg > beamwidthDeg * 1.5) {
    warnings.push(
      `a satellite moves up to ${formatNumber(sweepDeg, 2)}° in a step, but the telescope's beam ` +
        `is ${formatNumber(beamwidthDeg, 2)}° wide. The data loss may be wrong by a factor of two ` +
        `either way. A step of ${formatNumber((values.stepS * beamwidthDeg) / sweepDeg, 1)} s avoids this.`,
    );
  }
  if (inView === 0) warnings.push('no satellite came above the horizon.');
  if (absentCount > 0) {
    warnings.push(
      `up to ${countOf(absentCount, 'satellite')} could not be propagated, and emitted nothing then.`,
    );
  }
  const { orbits } = values.systems[index];
  const isReal = orbits.kind === 'constellation' && orbits.constellation.kind === 'elements';
  if (isReal && summary.medianAgeDays > STALE_AGE_DAYS) {
    warnings.push(
      `the elements are typically ${Math.round(summary.medianAgeDays)} days from the time of the study.`,
    );
  }
  if (plan) {
    if (links === 0) warnings.push('no cell was served.');
    const cutoff = cutoffWarning(plan.spectrum);
    warnings.push(cutoff);
    if (!cutoff && plan.spectrum.slotWeights.every((weight) => weight === 0)) {
      warnings.push('nothing of its spectrum falls in the protected band.');
    }
    if (comparedVariants(values).length > 0 && !plan.own.mitigations.guardBand.isOn) {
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
