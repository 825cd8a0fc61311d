// Where the satellites that matter are, a few instants at a time.
import { atan2Deg, cosDeg, sinDeg } from '../../../physics/angles.ts';
import { apogeeKm } from '../../../physics/beams/belts.ts';
import { centralAngleDeg, SPHERE_RADIUS_KM } from '../../../physics/beams/sphere.ts';
import { type Span, spanPositionKm } from '../../../physics/orbits/span.ts';
import { KNOT_SPACING_S, Tracker } from '../../../physics/orbits/tracks.ts';
import { countAtOrBelow, extent } from '../../../physics/statistics.ts';
import { angleBetweenDeg, norm, type Vec3 } from '../../../physics/vector.ts';
import type { Station, SystemModel } from './model.ts';

/** Steps in a row. `firstStep` numbers the first of them within the whole study. */
export interface Steps {
  startUnixS: number;
  stepS: number;
  count: number;
  firstStep: number;
}

export interface Moment {
  step: number;
  /** On the clock of the spans. */
  timeS: number;
  /** For each of the batch's satellites; undefined where it is absent or too far to matter. */
  spans: (Span | undefined)[];
  positionsKm: (Vec3 | undefined)[];
}

export interface Batch {
  /** Satellite numbers, ascending. */
  satellites: number[];
  moments: Moment[];
  /** How many satellites SGP4 could not place about this time. */
  absentCount: number;
}

/** SGP4 is set up anew for each stretch of this length. */
const STRETCH_S = 4 * KNOT_SPACING_S;

/** The instants of a batch share their lists of candidates, which grow as satellites move. */
const MAX_BATCH_S = 16;

/** True heights and the ellipsoid depart from a belt and the sphere by less than this. */
const HEIGHT_MARGIN_KM = 60;
const HEIGHT_MARGIN_SHARE = 0.1;
const ANGLE_MARGIN_DEG = 0.5;

/** Below this elevation at the station, a satellite can neither be heard nor serve any cell. */
function lowestTrackedDeg({ satellites, emission }: SystemModel, station: Station): number {
  if (emission.kind !== 'beams') return station.lowestElevationDeg;
  const [, farthestCellDeg] = extent(
    emission.ground.tiling.tiles.map(
      ({ centre, radiusDeg }) => angleBetweenDeg(centre, station.siteLocalKm) + radiusDeg,
    ),
  );
  const elevationsDeg = satellites.belts.map((belt) => {
    const highestKm = (1 + HEIGHT_MARGIN_SHARE) * apogeeKm(belt) + HEIGHT_MARGIN_KM;
    const servedDeg = centralAngleDeg(highestKm, belt.minElevationDeg);
    const apartDeg = Math.min(180, farthestCellDeg + servedDeg + ANGLE_MARGIN_DEG);
    const radiusKm =
      SPHERE_RADIUS_KM + (1 - HEIGHT_MARGIN_SHARE) * belt.altitudeKm - HEIGHT_MARGIN_KM;
    const upKm = radiusKm * cosDeg(apartDeg) - norm(station.siteLocalKm);
    return atan2Deg(upKm, radiusKm * sinDeg(apartDeg));
  });
  return Math.max(-89, Math.min(station.lowestElevationDeg, ...elevationsDeg));
}

function batchOf(spans: Span[], timesS: number[], firstStep: number): Omit<Batch, 'absentCount'> {
  const lastS = timesS[timesS.length - 1];
  const own = spans.filter(({ startS, endS }) => startS <= lastS && endS > timesS[0]);
  const satellites: number[] = [];
  const places = own.map(({ member }) => {
    if (member !== satellites.at(-1)) satellites.push(member);
    return satellites.length - 1;
  });
  const moments = timesS.map((timeS, index): Moment => {
    const current = new Array<Span | undefined>(satellites.length).fill(undefined);
    own.forEach((span, place) => {
      if (span.startS <= timeS && timeS < span.endS) current[places[place]] = span;
    });
    const positionsKm = current.map((span) => span && spanPositionKm(span, timeS));
    return { step: firstStep + index, timeS, spans: current, positionsKm };
  });
  return { satellites, moments };
}

/** Where a satellite is, so many seconds after an instant. */
export type Track = (afterS: number) => Vec3;

/** Gives the track of a satellite that is there at one instant of the batch. */
export function trackFinder(
  { satellites, moments }: Batch,
  instant: number,
): (satellite: number) => Track {
  const { spans, timeS } = moments[instant];
  return (satellite) => {
    const span = spans[countAtOrBelow(satellites, satellite) - 1];
    if (!span) throw new Error(`Satellite ${satellite} has no track.`);
    return (afterS) => spanPositionKm(span, timeS + afterS);
  };
}

export function* batchesOf(
  system: SystemModel,
  station: Station,
  steps: Steps,
  maxInstants: number,
): Generator<Batch> {
  const { fleet, members } = system.satellites;
  const { stepS } = steps;
  const minElevationDeg = lowestTrackedDeg(system, station);
  const stretchSteps = Math.ceil(STRETCH_S / stepS);
  const batchSteps = Math.min(maxInstants, Math.ceil(MAX_BATCH_S / stepS));

  for (let first = 0; first < steps.count; first += stretchSteps) {
    const count = Math.min(stretchSteps, steps.count - first);
    const tracker = new Tracker({
      frame: station.frame,
      startUnixS: steps.startUnixS + first * stepS,
      // A span does not hold its own end.
      durationS: (count - 1) * stepS + 1e-3,
      minElevationDeg,
    });
    const spans: Span[] = [];
    members.forEach((member, satellite) => tracker.addSpans(fleet.orbit(member), satellite, spans));
    for (let done = 0; done < count; done += batchSteps) {
      const length = Math.min(batchSteps, count - done);
      const timesS = Array.from({ length }, (_, index) => (done + index) * stepS);
      const batch = batchOf(spans, timesS, steps.firstStep + first + done);
      yield { ...batch, absentCount: tracker.absentCount };
    }
  }
}
