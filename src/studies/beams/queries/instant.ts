// The beams of one system at any moment, for the globe.
import { Compute } from '../../../compute/compute.ts';
import { toDb } from '../../../physics/decibels.ts';
import { directionOf } from '../../../physics/sky/site.ts';
import { add, transform, transpose, type Vec3 } from '../../../physics/vector.ts';
import type { StudyContext } from '../../study.ts';
import { arrivalsOf } from '../engine/engine.ts';
import type { BeamsValues } from '../fields/scenario.ts';
import { openScene } from '../scene.ts';

export interface InstantQuestion {
  system: number;
  /** From the start of the first iteration. */
  timeS: number;
}

interface InstantSatellite {
  name: string;
  /** Earth-fixed, as are the places at which its beams are aimed. */
  positionKm: Vec3;
  targetsKm: Vec3[];
  elevationDeg: number;
  /** At the station; null if it is not in view. */
  pfdDbwM2: number | null;
}

export interface InstantAnswer {
  unixS: number;
  stationKm: Vec3;
  satellites: InstantSatellite[];
}

/** With no pointing given, nothing is avoided. */
export async function instant(
  { system: index, timeS }: InstantQuestion,
  values: BeamsValues,
  context: StudyContext,
): Promise<InstantAnswer> {
  const { station, systems, startUnixS } = await openScene(values, context);
  const system = systems[index];
  const { emission, satellites } = system;
  const stationKm = station.frame.earthFixedKm;
  const toEarth = transpose(station.frame.toLocal);
  const earthFixedKm = (localKm: Vec3): Vec3 => add(transform(toEarth, localKm), stationKm);
  const targetKm = (cell: number): Vec3 =>
    emission.kind !== 'beams' || cell === emission.aimed?.cell
      ? stationKm
      : earthFixedKm(emission.ground.positionsKm[cell]);

  const unixS = startUnixS + timeS;
  const { stepS } = values;
  const steps = { startUnixS: unixS, stepS, count: 1, firstStep: Math.round(timeS / stepS) };
  const { value: arrival } = await arrivalsOf(
    system,
    station,
    steps,
    [],
    new Compute('float64'),
  ).next();
  return {
    unixS,
    stationKm,
    satellites: (arrival?.sources ?? []).map((source) => {
      const { name, id } = satellites.fleet.elements(satellites.members[source.satellite]);
      return {
        name: name ?? String(id),
        positionKm: earthFixedKm(source.positionKm),
        targetsKm: source.cells.map(targetKm),
        elevationDeg: directionOf(source.positionKm).elevationDeg,
        pfdDbwM2: source.direction ? toDb(source.pfdWM2) : null,
      };
    }),
  };
}
