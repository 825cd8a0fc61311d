// From a scenario to what the engine works on.
import { readPatternFile } from '../../formats/scepter/pattern.ts';
import { countOf } from '../../formats/number-text.ts';
import { parseTime } from '../../formats/time-text.ts';
import { narrowestBeamwidthDeg, symmetricAntenna } from '../../physics/antennas/antenna.ts';
import { gainOfSquaredChord } from '../../physics/antennas/pattern.ts';
import { ra1631Pattern } from '../../physics/antennas/ra1631.ts';
import {
  arrayBeam,
  type BeamShape,
  patternOfAntenna,
  rigidBeam,
} from '../../physics/beams/beam-shape.ts';
import { groupIntoBelts } from '../../physics/beams/belts.ts';
import { wordOf } from '../../physics/beams/draws.ts';
import { antennaOfTable } from '../../physics/beams/pattern-table.ts';
import {
  radioHorizonDeg,
  type Transmission,
  transmissionOf,
} from '../../physics/beams/transmission.ts';
import { fromDb } from '../../physics/decibels.ts';
import { InputError, within } from '../../physics/errors.ts';
import { type FleetSummary, summariseFleet } from '../../physics/orbits/fleet.ts';
import { type Cell, skyCells, skyRings } from '../../physics/sky/grid.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { antennaOf } from '../blocks/antenna-model.ts';
import { slantLossOf } from '../blocks/atmosphere.ts';
import { readWith } from '../blocks/files.ts';
import { describeSource, type OpenConstellation, openConstellation } from '../blocks/fleets.ts';
import { openHorizon } from '../blocks/horizon.ts';
import { type Protection, protectionOf } from '../epfd/band.ts';
import { newestEpochUnixS } from '../epfd/draws.ts';
import { emitterPattern, inBandPowerDbw } from '../epfd/emitter.ts';
import type { StudyContext } from '../study.ts';
import {
  locationOf,
  nadirCosine,
  type Radiator,
  type Satellites,
  satellitesOfBelts,
  type Station,
  type SystemModel,
} from './engine/model.ts';
import { MAX_SWEPT_S } from './engine/telescope.ts';
import type { OrbitsValues } from './fields/orbits.ts';
import { type BeamsValues, systemLabel, type SystemValues } from './fields/scenario.ts';
import { patternFrequencyMHz, type ServiceValues } from './fields/service.ts';
import { cellSpacingKm, layOutCells } from './layout.ts';
import { planService, type ServiceBasis, type ServicePlan } from './service-plan.ts';
import { ownVariant, type Variant } from './variants.ts';

interface OpenOrbits {
  satellites: Satellites;
  summary: FleetSummary;
  /** False for a design. */
  isReal: boolean;
  /** A sentence for a result's sources. */
  source: string;
  warnings: string[];
}

export interface SceneSystem extends SystemModel, OpenOrbits {
  label: string;
  /** Null for a system without beams. */
  plan: ServicePlan | null;
}

export interface Scene {
  values: BeamsValues;
  protection: Protection;
  /** The telescope's. */
  frequencyMHz: number;
  station: Station;
  skyCells: Cell[];
  systems: SceneSystem[];
  startUnixS: number;
  /** Those of its pattern files. */
  warnings: string[];
}

function telescopeFrequencyMHz({ receiver, band }: BeamsValues): number {
  return receiver.frequencyMHz ?? band.frequencyMHz;
}

function transmissionAt(values: BeamsValues, heightM: number, frequencyMHz: number): Transmission {
  return transmissionOf(slantLossOf(values.atmosphere, frequencyMHz, { heightM }));
}

async function openStation(values: BeamsValues, context: StudyContext): Promise<Station> {
  const { site, antenna, receiver } = values;
  const frequencyMHz = telescopeFrequencyMHz(values);
  const dish = ra1631Pattern({ ...antenna, frequencyMHz });
  const table =
    receiver.patternFile && (await readWith(readPatternFile, receiver.patternFile, context));
  const telescope = table ? antennaOfTable(table) : symmetricAntenna(dish);
  const { radioHorizonTecu: tecu } = receiver;
  return {
    ...locationOf(site),
    horizon: await openHorizon(site, context),
    lowestElevationDeg: tecu === null ? 0 : Math.max(-5, radioHorizonDeg(tecu, frequencyMHz)),
    transmission: transmissionAt(values, site.heightM, frequencyMHz),
    telescope,
    beamwidthDeg: narrowestBeamwidthDeg(telescope),
    pattern: table ? patternOfAntenna(telescope) : dish,
    sweptS: values.averaging === 'converged' ? Math.min(MAX_SWEPT_S, values.stepS) : 0,
  };
}

function orbitsOf(
  orbits: OrbitsValues,
  opened: OpenConstellation | null,
  startUnixS: number,
): OpenOrbits {
  if (orbits.kind === 'belts') {
    const epochUnixS = parseTime(orbits.epochUtc);
    const satellites = satellitesOfBelts(orbits.belts, epochUnixS);
    const size = `${countOf(satellites.members.length, 'satellite')} in ${countOf(orbits.belts.length, 'belt')}`;
    const summary = summariseFleet(satellites.fleet, startUnixS);
    return {
      satellites,
      summary,
      isReal: false,
      source: `${size}, epoch ${formatUtc(epochUnixS, 0)}.`,
      warnings: [],
    };
  }
  const members = opened?.fleet.membersAt(startUnixS) ?? [];
  if (!opened || members.length === 0) {
    throw new InputError('No satellite passes the filter at the time of the study.');
  }
  const { fleet, warnings } = opened;
  const sets = members.map((member) => fleet.elements(member));
  const { outlines, beltOfSet } = groupIntoBelts(sets, orbits.minElevationDeg);
  const summary = summariseFleet(fleet, startUnixS);
  const satellites = { fleet, members, belts: outlines, beltOf: beltOfSet };
  const isReal = opened.constellation.kind === 'elements';
  return { satellites, summary, isReal, source: describeSource(opened, summary), warnings };
}

async function shapeOf(own: ServiceValues, context: StudyContext): Promise<BeamShape> {
  const { model, patternFile } = own.beam;
  if (patternFile)
    return rigidBeam(antennaOfTable(await readWith(readPatternFile, patternFile, context)));
  if (model.kind !== 'm2101') return rigidBeam(antennaOf(model, patternFrequencyMHz(own)));
  const element = {
    ...model,
    maxGainDbi: model.elementGainDbi,
    azimuthBeamwidthDeg: model.elementAzimuthWidthDeg,
    elevationBeamwidthDeg: model.elementElevationWidthDeg,
  };
  const { subarrayRows: rows, subarraySpacingWavelengths, subarrayDowntiltDeg } = model;
  const subarray = {
    rows,
    rowSpacingWavelengths: subarraySpacingWavelengths,
    downtiltDeg: subarrayDowntiltDeg,
  };
  return arrayBeam({ element, array: model, subarray });
}

function radiatorOf(
  emission: Exclude<SystemValues['emission'], { kind: 'beams' }>,
  { frequencyMHz, bandwidthMHz }: Protection,
): Radiator {
  if (emission.kind === 'nadirCosine') {
    const densityWHz = fromDb(emission.eirpDbwHz) * (frequencyMHz / emission.referenceMHz) ** 2;
    return nadirCosine(densityWHz * bandwidthMHz * 1e6);
  }
  const powerW = fromDb(inBandPowerDbw(emission.emitter, bandwidthMHz));
  const pattern = emitterPattern(emission.emitter, frequencyMHz);
  const gainAt = pattern ? gainOfSquaredChord(pattern) : () => 1;
  const eirpW = (squaredChord: number): number => powerW * gainAt(squaredChord);
  return { kind: 'radiator', eirpW, isRandom: emission.isRandom };
}

async function openBasis(
  values: BeamsValues,
  own: ServiceValues,
  { satellites: { belts }, seedWord }: Pick<SystemModel, 'satellites' | 'seedWord'>,
  index: number,
  context: StudyContext,
): Promise<ServiceBasis> {
  const { site, receiver, atmosphere } = values;
  const place = { latitudeDeg: site.latitudeDeg, longitudeDeg: site.longitudeDeg };
  const shape = await context.cached(`beam ${index}`, [own.beam, patternFrequencyMHz(own)], () =>
    shapeOf(own, context),
  );
  const mayHaveStrays = values.systems[index].orbits.kind === 'constellation';
  const spacingKm = cellSpacingKm(own, shape.antenna, belts, mayHaveStrays);
  const bufferKm = own.cells.landOnly ? own.cells.shoreBufferKm : null;
  const layout = await context.cached(`layout ${index}`, [place, belts, spacingKm, bufferKm], () =>
    layOutCells(place, belts, spacingKm, bufferKm),
  );
  const frequencyMHz = telescopeFrequencyMHz(values);
  const groundTransmission = await context.cached(
    'air over cells',
    [atmosphere, receiver.cellHeightM, frequencyMHz],
    () => transmissionAt(values, receiver.cellHeightM, frequencyMHz),
  );
  return {
    own,
    shape,
    spacingKm,
    layout,
    location: locationOf(site),
    groundTransmission,
    seedWord,
  };
}

function startOf({ startUtc, systems }: BeamsValues, opened: (OpenConstellation | null)[]): number {
  if (startUtc !== null) return parseTime(startUtc);
  return newestEpochUnixS(
    systems.map(({ orbits }, index) => ({
      epochUnixS:
        orbits.kind === 'belts'
          ? parseTime(orbits.epochUtc)
          : (opened[index]?.fleet.epochUnixS ?? 0),
      isReal: opened[index]?.constellation.kind === 'elements',
    })),
  );
}

async function patternWarnings(values: BeamsValues, context: StudyContext): Promise<string[]> {
  const files = values.systems.map(
    ({ emission }) => emission.kind === 'beams' && emission.beam.patternFile,
  );
  const warnings: string[] = [];
  for (const file of [values.receiver.patternFile, ...files]) {
    if (!file) continue;
    const table = await readWith(readPatternFile, file, context);
    warnings.push(...table.warnings.map((warning) => `${file.name}: ${warning}`));
  }
  return warnings;
}

async function buildScene(
  values: BeamsValues,
  context: StudyContext,
  variant: Variant,
): Promise<Scene> {
  const { site, antenna, receiver, atmosphere } = values;
  const protection = protectionOf(values.band, values.integrationS);
  const frequencyMHz = telescopeFrequencyMHz(values);
  const station = await context.cached(
    'station',
    [site, antenna, receiver, atmosphere, frequencyMHz, values.averaging, values.stepS],
    () => openStation(values, context),
  );
  const opened: (OpenConstellation | null)[] = [];
  for (const [index, { orbits }] of values.systems.entries()) {
    const isBelts = orbits.kind === 'belts';
    opened.push(isBelts ? null : await openConstellation(orbits.constellation, index, context));
  }
  const startUnixS = startOf(values, opened);

  const systems: SceneSystem[] = [];
  for (const [index, system] of values.systems.entries()) {
    const { orbits, emission } = system;
    const label = systemLabel(system, index);
    const open = await context.cached(`orbits ${index}`, [orbits, startUnixS], () =>
      within(label, () => orbitsOf(orbits, opened[index], startUnixS)),
    );
    const common = { ...open, label, seedWord: wordOf(values.seed, index) };
    if (emission.kind === 'beams') {
      const basis = await openBasis(values, emission, common, index, context);
      const plan = within(label, () => planService(values, basis, variant[index]));
      systems.push({ ...common, plan, emission: plan.service });
    } else {
      systems.push({ ...common, plan: null, emission: radiatorOf(emission, protection) });
    }
  }
  const cells = skyCells(skyRings(values.grid));
  const warnings = await patternWarnings(values, context);
  return {
    values,
    protection,
    frequencyMHz,
    station,
    skyCells: cells,
    systems,
    startUnixS,
    warnings,
  };
}

export function openScene(
  values: BeamsValues,
  context: StudyContext,
  variant = ownVariant(values),
): Promise<Scene> {
  return context.cached('beams scene', [values, variant], () =>
    buildScene(values, context, variant),
  );
}
