import { requirePositive } from '../../physics/errors.ts';
import { earthFixedState } from '../../physics/orbits/look.ts';
import { type Direction, directionOf, localPositionKm } from '../../physics/sky/site.ts';
import { angleBetweenDeg, norm, type Vec3 } from '../../physics/vector.ts';
import { type Table, tableOf, TIME_UNIT } from '../result.ts';
import type { StudyContext } from '../study.ts';
import type { PassesValues } from './fields.ts';
import { openLink } from './link.ts';
import { openScene, type Scene } from './scene.ts';
import { satelliteOfKey } from './search.ts';

/** A stretch of one satellite's track. `satellite` is the column of that name in the tables. */
export interface Stretch {
  satellite: number;
  startUnixS: number;
  endUnixS: number;
}

const MAX_TRACK_ROWS = 20_000;
const DRAWN_POINTS = 40;

function positionOf({ fleets, frame }: Scene, satellite: number, unixS: number): Vec3 {
  const { fleet, member } = satelliteOfKey(satellite);
  const state = earthFixedState(fleets[fleet].fleet.orbit(member), unixS);
  return state ? localPositionKm(frame, state.positionKm) : [NaN, NaN, NaN];
}

/** A satellite's direction, range and received power at given times, straight from SGP4. */
export async function trackAt(
  { satellite, timesUnixS }: { satellite: number; timesUnixS: number[] },
  values: PassesValues,
  context: StudyContext,
): Promise<Table> {
  const scene = await openScene(values, context);
  const link = await openLink(scene, context);
  const rows = timesUnixS.map((unixS) => {
    const positionKm = positionOf(scene, satellite, unixS);
    const offAxisDeg = scene.aim ? angleBetweenDeg(positionKm, scene.aim.axisAt(unixS)) : 0;
    const reception = Number.isNaN(positionKm[0]) ? undefined : link?.(positionKm, offAxisDeg);
    return { unixS, ...directionOf(positionKm), rangeKm: norm(positionKm), offAxisDeg, reception };
  });
  const { fleet, member } = satelliteOfKey(satellite);
  const { id, name } = scene.fleets[fleet].fleet.elements(member);
  return tableOf(`Track of ${name ?? id}`, rows, {
    time: ['Time', TIME_UNIT, (row) => row.unixS],
    azimuthDeg: ['Azimuth', '°', (row) => row.azimuthDeg],
    elevationDeg: ['Elevation', '°', (row) => row.elevationDeg],
    rangeKm: ['Range', 'km', (row) => row.rangeKm],
    ...(scene.aim && { offAxisDeg: ['From the pointing', '°', (row) => row.offAxisDeg] }),
    ...(link && {
      nadirAngleDeg: ['Nadir angle', '°', (row) => row.reception?.nadirAngleDeg ?? NaN],
      pathLossDb: ['Free-space loss', 'dB', (row) => row.reception?.pathLossDb ?? NaN],
      receivedDbw: ['Received power', 'dBW', (row) => row.reception?.receivedDbw ?? NaN],
    }),
  });
}

export interface TrackQuestion extends Stretch {
  stepS: number;
  /** One of the times, so that a narrow peak there is not stepped over. */
  throughUnixS: number;
}

/** The step is widened if the table would be too long. */
export function track(
  question: TrackQuestion,
  values: PassesValues,
  context: StudyContext,
): Promise<Table> {
  const { satellite, startUnixS, endUnixS, throughUnixS } = question;
  requirePositive('The step', question.stepS);
  const stepS = Math.max(question.stepS, (endUnixS - startUnixS) / MAX_TRACK_ROWS);
  const first = Math.ceil((startUnixS - throughUnixS) / stepS);
  const count = Math.floor((endUnixS - throughUnixS) / stepS) - first + 1;
  const timesUnixS = Array.from(
    { length: count },
    (_, step) => throughUnixS + (first + step) * stepS,
  );
  return trackAt({ satellite, timesUnixS }, values, context);
}

/** Lines to draw on the sky. */
export async function skyLines(
  stretches: Stretch[],
  values: PassesValues,
  context: StudyContext,
): Promise<Direction[][]> {
  const scene = await openScene(values, context);
  return stretches.map(({ satellite, startUnixS, endUnixS }) =>
    Array.from({ length: DRAWN_POINTS + 1 }, (_, step) => {
      const unixS = startUnixS + ((endUnixS - startUnixS) * step) / DRAWN_POINTS;
      return directionOf(positionOf(scene, satellite, unixS));
    }).filter(({ elevationDeg }) => Number.isFinite(elevationDeg)),
  );
}
