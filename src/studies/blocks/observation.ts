// What the passes study and the live sky have in common.
import { type FleetSummary, summariseFleet } from '../../physics/orbits/fleet.ts';
import type { Aim } from '../../physics/passes/aim.ts';
import { type SiteFrame, siteFrame } from '../../physics/sky/site.ts';
import type { StudyContext } from '../study.ts';
import { describeSource, type OpenConstellation, openConstellation } from './fleets.ts';
import type { ObservationValues } from './observation-fields.ts';
import { aimOf, coneWidthDeg } from './pointing.ts';
import { type TimeWindow, timeWindowOf } from './window.ts';

export interface ChosenSatellites extends OpenConstellation {
  /** Chosen once, at the middle of the window. */
  members: number[];
  summary: FleetSummary;
}

export interface Observation extends TimeWindow {
  frame: SiteFrame;
  /** Null without a pointing. */
  aim: Aim | null;
  widthDeg: number;
  fleets: ChosenSatellites[];
}

/** A low orbit drifts some kilometres a day, which is tenths of a degree. */
const OLD_AGE_DAYS = 3;

export async function openObservation(
  values: ObservationValues,
  context: StudyContext,
): Promise<Observation> {
  const window = timeWindowOf(values.window);
  const middleUnixS = window.startUnixS + window.durationS / 2;
  const fleets: ChosenSatellites[] = [];
  for (const [index, constellation] of values.constellations.entries()) {
    const opened = await openConstellation(constellation, index, context);
    const chosen = await context.cached(`chosen ${index}`, [constellation, middleUnixS], () => ({
      members: opened.fleet.membersAt(middleUnixS),
      summary: summariseFleet(opened.fleet, middleUnixS),
    }));
    fleets.push({ ...opened, ...chosen });
  }
  const frame = siteFrame(values.site);
  const aim = await context.cached('aim', [values.pointing, values.site], () =>
    aimOf(values.pointing, frame),
  );
  return {
    ...window,
    frame,
    aim,
    widthDeg: coneWidthDeg(values.beam, values.antenna.diameterM),
    fleets,
  };
}

export function observationSources({ fleets }: Observation): string[] {
  return fleets.map((one) => describeSource(one, one.summary));
}

function elementWarnings({ label, summary, warnings }: ChosenSatellites): string[] {
  if (summary.satelliteCount === 0)
    return [...warnings, `${label}: no satellite passes the filter.`];
  if (summary.medianAgeDays <= OLD_AGE_DAYS) return warnings;
  const age = `typically ${Math.round(summary.medianAgeDays)} days from this window`;
  return [
    ...warnings,
    `${label}: the elements are ${age}, so single events may be degrees and seconds off.`,
  ];
}

/** What stands between these satellites and the real sky. */
export function observationWarnings({ fleets }: Observation): string[] {
  const isDesigned = ({ constellation }: ChosenSatellites): boolean =>
    constellation.kind === 'shells';
  const warnings = fleets.filter((one) => !isDesigned(one)).flatMap(elementWarnings);
  const designed = fleets.filter(isDesigned).map(({ label }) => label);
  if (designed.length === 0) return warnings;
  const ideal =
    'these are designed orbits, not the real satellites. For a real night, load element sets.';
  return [`${designed.join(', ')}: ${ideal}`, ...warnings];
}
