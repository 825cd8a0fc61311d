// From the constellation of a scenario to satellites that can be propagated.
import { readElements } from '../../formats/elements/read.ts';
import { writeOmmCsv, writeOmmJson } from '../../formats/elements/write-omm.ts';
import { writeTle } from '../../formats/elements/write-tle.ts';
import { countOf } from '../../formats/number-text.ts';
import { formatDuration, parseTime } from '../../formats/time-text.ts';
import { DAY_S } from '../../physics/constants.ts';
import { within } from '../../physics/errors.ts';
import type { ElementSet } from '../../physics/orbits/elements.ts';
import {
  type Fleet,
  fleetOfSets,
  fleetOfShells,
  type FleetSummary,
} from '../../physics/orbits/fleet.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { elementFileWarnings } from '../file-kinds/elements.ts';
import type { StudyContext } from '../study.ts';
import { type Constellation, constellationLabel } from './constellation.ts';

export interface OpenConstellation {
  constellation: Constellation;
  label: string;
  fleet: Fleet;
  /** What was wrong with its file. */
  warnings: string[];
}

/** Each `slot` keeps its fleet, with the orbits set up so far, until its constellation changes. */
export async function openConstellation(
  constellation: Constellation,
  slot: string | number,
  context: StudyContext,
): Promise<OpenConstellation> {
  const label = constellationLabel(constellation);
  const cachedFleet = (make: () => Fleet): Promise<Fleet> =>
    context.cached(`fleet ${slot}`, { ...constellation, name: '' }, make);

  if (constellation.kind === 'shells') {
    const { shells, epochUtc } = constellation;
    const fleet = await cachedFleet(() => fleetOfShells(shells, parseTime(epochUtc)));
    return { constellation, label, fleet, warnings: [] };
  }
  const { file, filter } = constellation;
  const elements = await context.cached(`elements ${slot}`, file.sha256, async () => {
    const bytes = await context.readFile(file);
    return within(file.name, () => readElements(bytes));
  });
  const fleet = await cachedFleet(() => fleetOfSets(elements.sets, filter));
  const warnings = elementFileWarnings(elements).map((warning) => `${file.name}: ${warning}`);
  return { constellation, label, fleet, warnings };
}

/** A sentence for a result's sources: how many satellites, from where, and how old. */
export function describeSource(opened: OpenConstellation, summary: FleetSummary): string {
  const { constellation, label, fleet } = opened;
  const satellites = countOf(summary.satelliteCount, 'satellite');
  const epoch = formatUtc(fleet.epochUnixS, 0);
  if (constellation.kind === 'shells') {
    return `${label}: ${satellites} in ${countOf(constellation.shells.length, 'shell')}, epoch ${epoch}.`;
  }
  const { name, sha256 } = constellation.file;
  const age = (days: number): string => formatDuration(days * DAY_S);
  const ages =
    summary.satelliteCount > 0
      ? ` Age at the time of the study: median ${age(summary.medianAgeDays)}, at most ${age(summary.maxAgeDays)}.`
      : '';
  return `${label}: ${satellites} from ${name} (SHA-256 ${sha256}), median epoch ${epoch}.${ages}`;
}

export const ELEMENT_WRITERS = {
  tle: writeTle,
  'omm-csv': writeOmmCsv,
  'omm-json': writeOmmJson,
} satisfies Record<string, (sets: ElementSet[]) => string>;

export type ElementExport = keyof typeof ELEMENT_WRITERS;

/** One set for each satellite that passes the filter at the fleet's epoch. */
export function exportElements(fleet: Fleet, format: ElementExport): string {
  const sets = fleet.membersAt(fleet.epochUnixS).map((member) => fleet.elements(member));
  return ELEMENT_WRITERS[format](sets);
}
