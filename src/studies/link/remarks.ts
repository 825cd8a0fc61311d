// The warnings and sources of a result.
import { countOf, formatFixed, formatNumber } from '../../formats/number-text.ts';
import { narrowestBeamwidthDeg } from '../../physics/antennas/antenna.ts';
import { BINS_PER_DB, MAX_SORTED_STEPS } from '../../physics/link/exceedance.ts';
import { fastestSweepDegS, type FleetSummary, summariseFleet } from '../../physics/orbits/fleet.ts';
import { sum } from '../../physics/statistics.ts';
import { describeAir } from '../blocks/atmosphere.ts';
import { describeSource } from '../blocks/fleets.ts';
import { siteLabel } from '../blocks/site.ts';
import type { Report } from '../result.ts';
import type { Finding } from './assessment.ts';
import { stepUtc } from './budget-table.ts';
import { type Role, ROLE_LABELS } from './measures.ts';
import { type Party, type Scene, siteOf } from './scene.ts';
import type { Part } from './stretch.ts';

/** Starts the name of a model that an import put in place of a Python module. */
export const STAND_IN = 'Stand-in for';

const MAX_FRESH_AGE_DAYS = 30;

/** A percentage that rests on fewer steps than this is mostly chance. */
const MIN_TELLING_STEPS = 10;

export function gapSteps(parts: Part[], role: Role): number {
  return sum(parts.map((part) => sum(part[role].gapSteps)));
}

function stepWarnings({ victim, interferer, clock }: Scene, summaries: FleetSummary[]): string[] {
  const crossedBeams = [
    victim.system.station.receive,
    victim.system.satellite.receive,
    interferer.system.station.transmit,
    interferer.system.satellite.transmit,
  ].filter(({ pointing }) => pointing !== 'aligned');
  const beamDeg = Math.min(...crossedBeams.map(({ antenna }) => narrowestBeamwidthDeg(antenna)));
  const rateDegS = Math.max(...summaries.map(fastestSweepDegS));
  if (clock.stepS * rateDegS <= beamDeg) return [];
  return [
    `A satellite moves up to ${formatNumber(clock.stepS * rateDegS, 2)}° in a step, and the narrowest ` +
      `beam is ${formatNumber(beamDeg, 2)}° wide, so in-line peaks may be missed. ` +
      `Take steps under ${formatNumber(beamDeg / rateDegS, 2)} s.`,
  ];
}

function partyWarnings(scene: Scene, party: Party, summary: FleetSummary, parts: Part[]): string[] {
  const { role, label, constellation, sky } = party;
  const warnings = [...party.warnings];
  const { name } = scene.values[role].model;
  if (name.startsWith(STAND_IN)) {
    warnings.push(
      `The ${role}'s antennas are not its own ("${name}"). Enter the module's figures under ` +
        '"Antennas and powers", and rename the model.',
    );
  }
  const gaps = gapSteps(parts, role);
  if (gaps > 0) {
    const percent = formatNumber((100 * gaps) / (parts.at(-1)?.endStep ?? NaN), 3);
    warnings.push(
      `The ${role} has no usable satellite at ${countOf(gaps, 'step')} (${percent} % of the time).`,
    );
  }
  const absentCount = Math.max(0, ...parts.map((part) => part[role].absentCount));
  if (absentCount > 0) {
    warnings.push(
      `${label}: SGP4 could not place ${countOf(absentCount, 'satellite')} or more for some of ` +
        'the time, as after a decay. They were not used then.',
    );
  }
  if (constellation.kind === 'shells') return warnings;
  if (sky.members.length <= (sky.members.at(-1) ?? 0)) {
    warnings.push(
      `${label}: only ${countOf(sky.members.length, 'element set')} of the file count. The others ` +
        'fail the filter, or have the catalogue number of one that counts: each satellite needs its own.',
    );
  }
  if (summary.medianAgeDays > MAX_FRESH_AGE_DAYS) {
    warnings.push(
      `${label}: the element sets are ${formatFixed(summary.medianAgeDays, 0)} days from the start. ` +
        'Statistics may hold, but not the times of events; and drag changes the orbits.',
    );
  }
  return warnings;
}

function findingWarnings({ measure, criterion, exceedance }: Finding): string[] {
  if (exceedance.valueCount === 0) return [`${measure.label} has no value at any step.`];
  const { allowedPercent } = criterion;
  if (allowedPercent === 0 || exceedance.stepsIn(allowedPercent) >= MIN_TELLING_STEPS) return [];
  return [
    `${allowedPercent} % of the time is under ${MIN_TELLING_STEPS} steps: too few to judge by. Run for longer.`,
  ];
}

function describeRun(scene: Scene): string[] {
  const { values, clock, channels } = scene;
  const binning =
    clock.stepCount > MAX_SORTED_STEPS ? `, counted in bins of ${1 / BINS_PER_DB} dB` : '';
  const sentences = [
    `${countOf(clock.stepCount, 'step')} of ${clock.stepS} s from ${stepUtc(scene, 0)}${binning}.`,
  ];
  if (values.atmosphere.kind !== 'none') {
    const origin =
      values.atmosphere.kind === 'profile'
        ? `from ITU-R P.676 in ${describeAir(values.atmosphere)}`
        : 'as given';
    sentences.push(
      `Zenith loss: ${formatFixed(channels.downlink.zenithLossDb, 3)} dB down and ` +
        `${formatFixed(channels.uplink.zenithLossDb, 3)} dB up, ${origin}. No rain.`,
    );
  }
  return sentences;
}

export function remarksOf(
  scene: Scene,
  parts: Part[],
  findings: Finding[],
): Pick<Report, 'warnings' | 'sources'> {
  const parties = [scene.victim, scene.interferer];
  const summaries = parties.map(({ fleet }) => summariseFleet(fleet, scene.clock.startUnixS));
  const warnings = [
    ...parties.flatMap((party, index) => partyWarnings(scene, party, summaries[index], parts)),
    ...stepWarnings(scene, summaries),
    ...findings.flatMap(findingWarnings),
  ];
  const sources = parties.map(
    (party, index) =>
      `${ROLE_LABELS[party.role]}, with its station at ${siteLabel(siteOf(scene.values, party.role))}. ` +
      describeSource(party, summaries[index]),
  );
  return { warnings: [...new Set(warnings)], sources: [...sources, ...describeRun(scene)] };
}
