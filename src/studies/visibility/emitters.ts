import type { EmitterRecord } from '../../formats/interferometry/dataset.ts';
import {
  type Named,
  readCatalogueNumbers,
  readCircularOrbits,
  readGroundSites,
  readSpectra,
} from '../../formats/interferometry/model-tables.ts';
import { countOf, formatNumber } from '../../formats/number-text.ts';
import { InputError } from '../../physics/errors.ts';
import { earthFixedM, localOffsetM } from '../../physics/interferometry/array.ts';
import type { CircularOrbit } from '../../physics/interferometry/circular-orbit.ts';
import { spectrumWPerHz } from '../../physics/interferometry/spectrum.ts';
import {
  circularTrajectory,
  fixedTrajectory,
  passesNear,
  satelliteTrajectories,
  type Surroundings,
  type Trajectory,
} from '../../physics/interferometry/trajectory.ts';
import type { ElementSet } from '../../physics/orbits/elements.ts';
import { summariseFleet } from '../../physics/orbits/fleet.ts';
import type { Site } from '../../physics/sky/site.ts';
import { norm } from '../../physics/vector.ts';
import { nameAndHash, readWith } from '../blocks/files.ts';
import { describeSource, openConstellation } from '../blocks/fleets.ts';
import type { FileReference } from '../schema/fields.ts';
import type { StudyContext } from '../study.ts';
import type { EmittersValues, SpectrumValues } from './emitter-fields.ts';
import type { Remarks } from './telescope.ts';

const MAX_EMITTERS = 10_000;
const MAX_SPECTRUM_VALUES = 20_000_000;

/** Past this age an element set no longer says where in a beam its satellite is. */
const STALE_AGE_DAYS = 14;

/** Level ground falls this far below the horizon in 110 km. */
const HIDDEN_DEPTH_M = 1000;

interface Mover extends Omit<EmitterRecord, 'orbit'> {
  /** A satellite's element set, or the numbers that tab-sim's tables hold of the others. */
  orbit: ElementSet | number[];
  trajectory: Trajectory;
}

export interface Emitter extends Mover {
  /** For each channel. */
  eirpWPerHz: number[];
  strongestChannel: number;
}

/** What opening one group of emitters needs. */
export interface Opening {
  around: Surroundings;
  frequenciesHz: number[];
  context: StudyContext;
  remarks: Remarks;
}

function tooMany(): InputError {
  return new InputError(
    `emitters: more than ${countOf(MAX_EMITTERS, 'emitter')} would be simulated. Let fewer satellites count as passing near the target.`,
  );
}

function circularMover(orbit: Named & CircularOrbit, { around }: Opening): Mover {
  const { id, name, altitudeM, inclinationDeg, ascendingNodeDeg, argumentOfLatitudeDeg } = orbit;
  return {
    kind: 'circular',
    id,
    name: name || `Circular orbit ${id}`,
    orbit: [altitudeM, inclinationDeg, ascendingNodeDeg, argumentOfLatitudeDeg],
    trajectory: circularTrajectory(orbit, around),
  };
}

function groundMover(site: Named & Site, { around }: Opening): Mover {
  return {
    kind: 'ground',
    id: site.id,
    name: site.name || `Transmitter ${site.id}`,
    orbit: [site.latitudeDeg, site.longitudeDeg, site.heightM],
    trajectory: fixedTrajectory(localOffsetM(around.frame, earthFixedM(site)), around),
  };
}

async function chosenRows<Row extends Named>(
  { file, ids }: { file: FileReference; ids: number[] },
  read: (bytes: Uint8Array) => Row[],
  { context, remarks }: Opening,
): Promise<Row[]> {
  const rows = await readWith(read, file, context);
  const lacking = ids.find((id) => !rows.some((row) => row.id === id));
  if (lacking !== undefined)
    throw new InputError(`${file.name} has no row with the id ${lacking}.`);
  const chosen = ids.length > 0 ? rows.filter(({ id }) => ids.includes(id)) : rows;
  if (chosen.length > MAX_EMITTERS) throw tooMany();
  remarks.sources.push(`${countOf(chosen.length, 'emitter')} from ${nameAndHash(file)}.`);
  return chosen;
}

async function passingSatellites(
  group: EmittersValues & { kind: 'satellites' },
  slot: number,
  { around, context, remarks }: Opening,
): Promise<Mover[]> {
  const opened = await openConstellation(group.constellation, slot, context);
  const { fleet, label } = opened;
  const middleUnixS = around.startUnixS + (around.window[0] + around.window[1]) / 2;
  const listed = group.idsFile ? await readWith(readCatalogueNumbers, group.idsFile, context) : [];
  const ids = new Set([...group.ids, ...listed]);
  const names = group.names.map((name) => name.toLowerCase());
  const isChosen = ({ id, name }: ElementSet): boolean =>
    ids.size + names.length === 0 ||
    ids.has(id) ||
    names.some((part) => name?.toLowerCase().includes(part));
  const members = fleet
    .membersAt(middleUnixS)
    .filter((member) => isChosen(fleet.elements(member)))
    .map((member) => ({ member, id: fleet.elements(member).id }))
    .sort((a, b) => a.id - b.id);

  const trajectoryOf = satelliteTrajectories(around);
  const movers: Mover[] = [];
  for (const { member, id } of members) {
    ids.delete(id);
    if (movers.length === group.maxCount) continue;
    const trajectory = trajectoryOf(fleet.orbit(member));
    if (!passesNear(trajectory, group, around)) continue;
    const orbit = fleet.elements(member);
    movers.push({ kind: 'satellite', id, name: orbit.name || String(id), orbit, trajectory });
    if (movers.length > MAX_EMITTERS) throw tooMany();
  }

  const chosen = { ...fleet, membersAt: () => members.map(({ member }) => member) };
  const summary = summariseFleet(chosen, middleUnixS);
  remarks.sources.push(
    `${describeSource(opened, summary)} Simulated, as passing within ${group.maxSeparationDeg}° of the target: ${movers.length}.`,
  );
  remarks.warnings.push(...opened.warnings);
  if (ids.size > 0) {
    const some = [...ids].slice(0, 10).join(', ');
    remarks.warnings.push(
      `${label} lacks ${countOf(ids.size, 'chosen satellite')}, such as ${some}.`,
    );
  }
  if (movers.length === 0)
    remarks.warnings.push(`No satellite of ${label} passes near the target.`);
  if (group.constellation.kind === 'elements' && summary.medianAgeDays > STALE_AGE_DAYS) {
    remarks.warnings.push(
      `The element sets of ${label} are ${Math.round(summary.medianAgeDays)} days from the observation, so the passes are not the real ones.`,
    );
  }
  return movers;
}

async function moversOf(group: EmittersValues, index: number, opening: Opening): Promise<Mover[]> {
  const id = index + 1;
  switch (group.kind) {
    case 'satellites':
      return passingSatellites(group, index, opening);
    case 'circular':
      return [circularMover({ ...group, id, altitudeM: 1000 * group.altitudeKm }, opening)];
    case 'ground':
      return [groundMover({ ...group, id }, opening)];
    case 'circularFile':
      return (await chosenRows(group, readCircularOrbits, opening)).map((row) =>
        circularMover(row, opening),
      );
    case 'groundFile':
      return (await chosenRows(group, readGroundSites, opening)).map((row) =>
        groundMover(row, opening),
      );
  }
}

/** The power density in each channel, for each of the ids. */
export async function openSpectra(
  spectrum: SpectrumValues,
  ids: number[],
  { frequenciesHz, context, remarks }: Omit<Opening, 'around'>,
): Promise<number[][]> {
  if (spectrum.kind === 'file') {
    const { file, powerScale } = spectrum;
    const { linesById, skipped } = await readWith(readSpectra, file, context);
    if (ids.length * frequenciesHz.length > MAX_SPECTRUM_VALUES) {
      throw new InputError(
        `emitters: with spectra from a file, emitters × channels may be at most ${formatNumber(MAX_SPECTRUM_VALUES)}.`,
      );
    }
    const silent = ids.filter((id) => !linesById.has(id));
    remarks.sources.push(`Spectra from ${nameAndHash(file)}.`);
    if (skipped.length > 0) {
      remarks.warnings.push(
        `${file.name}: ${countOf(skipped.length, 'row was', 'rows were')} skipped. ${skipped[0]}`,
      );
    }
    if (silent.length > 0) {
      remarks.warnings.push(
        `${file.name} has no spectrum for ${countOf(silent.length, 'emitter')}, such as number ${silent[0]}. These are silent.`,
      );
    }
    return ids.map((id) => spectrumWPerHz(linesById.get(id) ?? [], powerScale, frequenciesHz));
  }
  let shared: number[];
  if (spectrum.kind === 'flat') {
    shared = frequenciesHz.map(() => spectrum.eirpWPerHz);
  } else {
    const lines = spectrum.lines.map(({ peakWPerHz, centreMHz, widthMHz }) => ({
      peakWPerHz,
      centreHz: 1e6 * centreMHz,
      widthHz: 1e6 * widthMHz,
    }));
    shared = spectrumWPerHz(lines, spectrum.powerScale, frequenciesHz);
  }
  return ids.map(() => shared);
}

function hiddenSiteWarnings(emitters: Emitter[]): string[] {
  const hidden = emitters.filter(
    ({ kind, trajectory }) => kind === 'ground' && trajectory.positionM(0)[2] < -HIDDEN_DEPTH_M,
  );
  if (hidden.length === 0) return [];
  const [{ name, trajectory }] = hidden;
  const distanceKm = formatNumber(norm(trajectory.positionM(0)) / 1000, 3);
  return [
    `${countOf(hidden.length, 'ground transmitter lies', 'ground transmitters lie')} far below the horizon, such as ${name} at ${distanceKm} km. ` +
      'Only the loss of free space is applied: take that of the terrain off the power.',
  ];
}

export async function openEmitters(groups: EmittersValues[], opening: Opening): Promise<Emitter[]> {
  const emitters: Emitter[] = [];
  for (const [index, group] of groups.entries()) {
    const movers = await moversOf(group, index, opening);
    const spectra = await openSpectra(
      group.spectrum,
      movers.map(({ id }) => id),
      opening,
    );
    spectra.forEach((eirpWPerHz, at) => {
      const strongestChannel = eirpWPerHz.indexOf(Math.max(...eirpWPerHz));
      emitters.push({ ...movers[at], eirpWPerHz, strongestChannel });
    });
    if (emitters.length > MAX_EMITTERS) throw tooMany();
  }
  opening.remarks.warnings.push(...hiddenSiteWarnings(emitters));
  return emitters;
}
