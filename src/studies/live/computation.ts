import { countOf } from '../../formats/number-text.ts';
import { DAY_S } from '../../physics/constants.ts';
import { InputError } from '../../physics/errors.ts';
import { semiMajorAxisKm } from '../../physics/orbits/elements.ts';
import { earthFixedState, type Look, lookAt } from '../../physics/orbits/look.ts';
import { type Leg, LEG_S, legOf, snapshotOf } from '../../physics/orbits/swarm.ts';
import { illumination } from '../../physics/sky/shadow.ts';
import {
  type Direction,
  directionOf,
  geodeticOf,
  localPositionKm,
} from '../../physics/sky/site.ts';
import { sunEarthFixedKm } from '../../physics/sky/sun.ts';
import { percentileOfSorted, sum } from '../../physics/statistics.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import type { Vec3 } from '../../physics/vector.ts';
import type { ObservationValues } from '../blocks/observation-fields.ts';
import {
  type ChosenSatellites,
  type Observation,
  observationSources,
  observationWarnings,
  openObservation,
} from '../blocks/observation.ts';
import { column, type Report } from '../result.ts';
import type { Computation, StudyContext } from '../study.ts';

/** One satellite at an instant. Those that are looked up go by their row in the result's table. */
export interface Portrait extends Look {
  heightKm: number;
  sunlit: boolean;
  ageDays: number;
  /** Half a revolution before and after the instant. */
  orbitKm: Vec3[];
  skyTrack: Direction[];
}

/** A display cannot usefully show more, and each takes 48 bytes a leg. */
const MAX_SATELLITES = 200_000;
const ORBIT_POINTS = 240;

/** The globe starts wide enough for this share of the orbits. */
const FRAMED_PERCENT = 75;

async function openSky(values: ObservationValues, context: StudyContext): Promise<Observation> {
  const observation = await openObservation(values, context);
  const count = sum(observation.fleets.map(({ members }) => members.length));
  if (count <= MAX_SATELLITES) return observation;
  throw new InputError(
    `The live sky shows up to ${countOf(MAX_SATELLITES, 'satellite')}; these are ${count.toLocaleString('en')}.`,
  );
}

function everyMember({ fleets }: Observation): [ChosenSatellites, number][] {
  return fleets.flatMap((chosen) =>
    chosen.members.map((member): [ChosenSatellites, number] => [chosen, member]),
  );
}

async function leg(
  startUnixS: number,
  values: ObservationValues,
  context: StudyContext,
): Promise<Leg> {
  return legOf((await openSky(values, context)).fleets, startUnixS);
}

/** Null if the satellite is absent then. */
async function portrait(
  { row, unixS }: { row: number; unixS: number },
  values: ObservationValues,
  context: StudyContext,
): Promise<Portrait | null> {
  const observation = await openSky(values, context);
  const [{ fleet }, member] = everyMember(observation)[row];
  const orbit = fleet.orbit(member);
  const state = earthFixedState(orbit, unixS);
  if (!state) return null;
  const periodS = DAY_S / orbit.elements.meanMotionRevPerDay;
  const orbitKm = Array.from({ length: ORBIT_POINTS + 1 }, (_, step) =>
    earthFixedState(orbit, unixS + periodS * (step / ORBIT_POINTS - 0.5)),
  ).flatMap((point) => (point ? [point.positionKm] : []));
  return {
    ...lookAt(observation.frame, state, unixS),
    heightKm: geodeticOf(state.positionKm).heightM / 1000,
    sunlit: illumination(state.positionKm, sunEarthFixedKm(unixS)).sunlit,
    ageDays: Math.abs(unixS - orbit.elements.epochUnixS) / DAY_S,
    orbitKm,
    skyTrack: orbitKm.map((pointKm) => directionOf(localPositionKm(observation.frame, pointKm))),
  };
}

function reportOf(observation: Observation, minElevationDeg: number): Report {
  const { frame, startUnixS, fleets } = observation;
  const vantage = { frame, minElevationDeg, sunKm: sunEarthFixedKm(startUnixS) };
  const { sunlit, shadowed } = snapshotOf(
    legOf(fleets, startUnixS - LEG_S / 2),
    startUnixS,
    vantage,
  );
  const sets = everyMember(observation).map(([{ fleet }, member]) => fleet.elements(member));
  const radiiKm = Float64Array.from(sets, (set) => semiMajorAxisKm(set.meanMotionRevPerDay)).sort();
  const [litCount, upCount] = [
    sunlit.up.indices.length,
    sunlit.up.indices.length + shadowed.up.indices.length,
  ];
  const absentCount = sets.length - sunlit.indices.length - shadowed.indices.length;
  const start = formatUtc(startUnixS, 0).replace('T', ' ').replace('Z', ' UTC');
  const absent = `${countOf(absentCount, 'satellite')} had decayed or could not be propagated at the start.`;
  return {
    verdict: {
      text: `At ${start}, ${upCount.toLocaleString('en')} of ${countOf(sets.length, 'satellite')} are above ${minElevationDeg}°, ${litCount.toLocaleString('en')} of them sunlit.`,
      tone: 'neutral',
    },
    figures: {
      satelliteCount: { label: 'Satellites', unit: '', value: sets.length },
      upCount: { label: 'Up at the start', unit: '', value: upCount },
      sunlitCount: { label: 'Up and sunlit at the start', unit: '', value: litCount },
      orbitRadiusKm: {
        label: `Radius that holds ${FRAMED_PERCENT} % of the orbits`,
        unit: 'km',
        value: percentileOfSorted(radiiKm, FRAMED_PERCENT),
      },
    },
    tables: {
      satellites: {
        label: 'Satellites',
        columns: {
          name: column(
            'Satellite',
            '',
            sets.map(({ id, name }) => name ?? String(id)),
          ),
          id: column(
            'Number',
            '',
            Uint32Array.from(sets, ({ id }) => id),
          ),
        },
      },
    },
    grids: {},
    warnings: [...observationWarnings(observation), ...(absentCount > 0 ? [absent] : [])],
    sources: observationSources(observation),
  };
}

/** The result is the sky at the start. The view moves on from there by asking for legs. */
const computation: Computation<ObservationValues, never, never> = {
  plan: () => Promise.resolve({ tasks: [], costS: 0 }),
  run: (task) => Promise.resolve(task),
  async merge(_, values, context) {
    return reportOf(await openSky(values, context), values.minElevationDeg);
  },
  queries: { leg, portrait },
};

export default computation;
