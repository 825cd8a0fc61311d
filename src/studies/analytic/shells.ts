// From the constellations of a scenario to the shells of the analytic model.
import { countOf } from '../../formats/number-text.ts';
import { InputError } from '../../physics/errors.ts';
import { binCatalogue, MAX_ECCENTRICITY } from '../../physics/optical/bin-catalogue.ts';
import type { DottedShell } from '../../physics/optical/dots.ts';
import { shellSize } from '../../physics/orbits/walker.ts';
import { sum } from '../../physics/statistics.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { goldenPhasing } from '../blocks/constellation-presets.ts';
import { type Constellation, constellationLabel } from '../blocks/constellation.ts';
import { nameAndHash } from '../blocks/files.ts';
import { openConstellation } from '../blocks/fleets.ts';
import type { StudyContext } from '../study.ts';
import type { SatelliteValues } from './fields.ts';

export interface OpenShells {
  shells: DottedShell[];
  sources: string[];
  warnings: string[];
}

const MAX_SHELLS = 1000;

function describeShells(label: string, shells: DottedShell[]): string {
  const satellites = countOf(sum(shells.map(({ count }) => count)), 'satellite');
  return `${label}: ${satellites} in ${countOf(shells.length, 'shell')}`;
}

function designedShells(constellation: Constellation & { kind: 'shells' }): OpenShells {
  const label = constellationLabel(constellation);
  const shells = constellation.shells.map((shell) => ({ ...shell, count: shellSize(shell) }));
  const isEccentric = shells.some(({ eccentricity }) => eccentricity > MAX_ECCENTRICITY);
  return {
    shells,
    sources: [`${describeShells(label, shells)}.`],
    warnings: isEccentric
      ? [`${label}: this model takes eccentric orbits as circles at their mean altitude.`]
      : [],
  };
}

async function binnedShells(
  constellation: Constellation & { kind: 'elements' },
  slot: number,
  context: StudyContext,
): Promise<OpenShells> {
  const { fleet, label, warnings } = await openConstellation(constellation, slot, context);
  const sets = fleet.membersAt(fleet.epochUnixS).map((member) => fleet.elements(member));
  const { bins, leftOut, altitudeStepPercent, inclinationStepDeg } = binCatalogue(sets);
  if (bins.length === 0) {
    throw new InputError(`${label}: no satellite passes the filter and is on a circular orbit.`);
  }
  // One satellite in each plane spreads any number evenly.
  const shells = bins.map((bin, index) => ({
    ...bin,
    mag550: constellation.mag550,
    planes: bin.count,
    phasing: goldenPhasing(bin.count),
    raanOffsetDeg: goldenPhasing(360) * index,
    anomalyOffsetDeg: 100 * Math.SQRT2 * index,
  }));
  const source =
    `${describeShells(label, shells)}, binned by ${altitudeStepPercent} % in altitude and ` +
    `${inclinationStepDeg}° in inclination from ${nameAndHash(constellation.file)}, ` +
    `median epoch ${formatUtc(fleet.epochUnixS, 0)}.`;
  const omission = `${label}: ${countOf(leftOut, 'object')} left out, as decayed or with an eccentricity above ${MAX_ECCENTRICITY}.`;
  return { shells, sources: [source], warnings: leftOut > 0 ? [...warnings, omission] : warnings };
}

export async function openShells(
  { constellations, brightness }: SatelliteValues,
  context: StudyContext,
): Promise<OpenShells> {
  const opened: OpenShells[] = [];
  for (const [slot, constellation] of constellations.entries()) {
    opened.push(
      constellation.kind === 'shells'
        ? designedShells(constellation)
        : await context.cached(`binned shells ${slot}`, constellation, () =>
            binnedShells(constellation, slot, context),
          ),
    );
  }
  const override = brightness?.mag550 ?? null;
  const shells = opened.flatMap((one) => one.shells);
  if (shells.length > MAX_SHELLS) {
    throw new InputError(`There are ${shells.length} shells in all; the limit is ${MAX_SHELLS}.`);
  }
  const sources = opened.flatMap((one) => one.sources);
  if (override !== null) sources.push(`Every satellite is of magnitude ${override} at 550 km.`);
  return {
    shells: override === null ? shells : shells.map((shell) => ({ ...shell, mag550: override })),
    sources,
    warnings: opened.flatMap((one) => one.warnings),
  };
}

/** For studies that draw single satellites. */
export function realisationWarnings({ constellations }: SatelliteValues): string[] {
  return constellations.some(({ kind }) => kind === 'elements')
    ? ['The dots are spread evenly over the binned shells. They are not the real positions.']
    : [];
}
