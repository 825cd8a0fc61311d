// From the shared inputs of the asteroid studies to orbits and an observatory.
import type { BadRows, OrbitCatalogue } from '../../formats/asteroids/catalogue.ts';
import { readObservatories } from '../../formats/asteroids/mpc.ts';
import { readOrbits } from '../../formats/asteroids/read-orbits.ts';
import { countOf } from '../../formats/number-text.ts';
import { parseTime } from '../../formats/time-text.ts';
import { MAX_PHASE_DEG } from '../../physics/asteroids/brightness.ts';
import { mjdOnScale } from '../../physics/asteroids/clock.ts';
import { findObservatory, type Observatory } from '../../physics/asteroids/observatories.ts';
import type { SmallBody } from '../../physics/asteroids/orbit.ts';
import { generatedBody } from '../../physics/asteroids/population.ts';
import type { MotionModel, Trajectory } from '../../physics/asteroids/trajectory.ts';
import { quote } from '../../physics/errors.ts';
import { siteFrame } from '../../physics/sky/site.ts';
import type { TimeScale } from '../../physics/time/scales.ts';
import type { FileReference } from '../schema/fields.ts';
import type { StudyContext } from '../study.ts';
import { nameAndHash, readWith } from './files.ts';
import type { Run } from './runs.ts';
import { siteLabel, unusedHorizonWarnings } from './site.ts';
import type { ObserverValues, OrbitsValues } from './small-bodies.ts';

export interface OpenOrbits {
  count: number;
  at(index: number): SmallBody;
  /** A sentence for a result's sources. */
  source: string;
  warnings: string[];
}

export interface OpenObservatory extends Observatory {
  warnings: string[];
}

const LISTED_FAULTS = 5;

export function openCatalogue(
  file: FileReference,
  badRows: BadRows,
  context: StudyContext,
): Promise<OrbitCatalogue> {
  return context.cached('small bodies', [file, badRows], () =>
    readWith((bytes) => readOrbits(bytes, badRows), file, context),
  );
}

export async function openOrbits(values: OrbitsValues, context: StudyContext): Promise<OpenOrbits> {
  if (values.kind === 'generated') {
    const { population, seed, count } = values;
    const epochMjd = mjdOfTime(values.epochUtc, 'tt');
    return {
      count,
      at: (index) => generatedBody(population, seed, index, epochMjd),
      source: `Orbits: ${countOf(count, 'generated orbit')}, not those of real objects.`,
      warnings: [],
    };
  }
  const catalogue = await openCatalogue(values.file, values.badRows, context);
  const count = Math.min(catalogue.count, values.maxCount ?? Infinity);
  return {
    count,
    at: (index) => catalogue.at(index),
    source: `Orbits: ${count.toLocaleString('en')} of the ${countOf(catalogue.count, 'orbit')} in ${nameAndHash(values.file)}.`,
    warnings: catalogue.warnings.map((warning) => `${values.file.name}: ${warning}`),
  };
}

export function bodiesIn(orbits: OpenOrbits, [first, end]: Run): SmallBody[] {
  return Array.from({ length: end - first }, (_, index) => orbits.at(first + index));
}

export async function openObservatory(
  values: ObserverValues,
  context: StudyContext,
): Promise<OpenObservatory> {
  if (values.kind === 'site') {
    const warnings = unusedHorizonWarnings({ site: values });
    return { name: siteLabel(values), earthFixedKm: siteFrame(values).earthFixedKm, warnings };
  }
  const list = values.list ? await readWith(readObservatories, values.list, context) : undefined;
  return { ...findObservatory(values.code, list), warnings: [] };
}

/** A time field as an MJD, without the rounding error of its text, so that "60218 TAI" comes back whole. */
export function mjdOfTime(timeUtc: string, scale: TimeScale): number {
  return Number(mjdOnScale(parseTime(timeUtc), scale).toFixed(10));
}

/** A rough CPU time for following the orbits to `mjd`. */
export function motionCostS(orbits: OpenOrbits, model: MotionModel, mjd: number): number {
  const days = model === 'nbody' ? Math.abs(mjd - orbits.at(0).epochMjd) : 0;
  return days * (3e-5 + 6e-8 * orbits.count) + 3e-5 * orbits.count;
}

export function describeModel(model: MotionModel): string {
  return model === 'nbody'
    ? 'Motion: the Sun with relativity, eight planets (VSOP87B) and the Moon; no asteroid masses and no non-gravitational forces.'
    : 'Motion: two-body, about the Sun alone.';
}

export function faultsOf(bodies: SmallBody[], trajectories: Trajectory[]): string[] {
  return trajectories.flatMap(({ fault }, index) =>
    fault ? [`${quote(bodies[index].id)} ${fault}.`] : [],
  );
}

export function faultWarnings(faults: string[]): string[] {
  if (faults.length === 0) return [];
  const listed = faults.slice(0, LISTED_FAULTS).join(' ');
  return [`${countOf(faults.length, 'object')} could not be followed all the way. ${listed}`];
}

export function phaseWarnings(phasesDeg: ArrayLike<number>): string[] {
  const count = Float64Array.from(phasesDeg).filter((phaseDeg) => phaseDeg > MAX_PHASE_DEG).length;
  if (count === 0) return [];
  return [
    `${countOf(count, 'row has', 'rows have')} a phase angle above ${MAX_PHASE_DEG}°, where the H–G magnitude is not to be trusted.`,
  ];
}
