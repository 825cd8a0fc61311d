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

/** What stands between these satellites and the real sky. */
export function observationWarnings({ fleets }: Observation): string[] {
  return fleets.flatMap(({ label, constellation, summary, warnings }) => {
    if (constellation.kind === 'shells') {
      return [
        `${label}: these are designed orbits, not the real satellites. For a real night, load element sets.`,
      ];
    }
    if (summary.satelliteCount === 0)
      return [...warnings, `${label}: no satellite passes the filter.`];
    const ageDays = Math.round(summary.medianAgeDays);
    const stale = `${label}: the elements are typically ${ageDays} days from this window, so single events may be degrees and seconds off.`;
    return summary.medianAgeDays > OLD_AGE_DAYS ? [...warnings, stale] : warnings;
  });
}
