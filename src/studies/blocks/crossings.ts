// Streaks as the studies report them: with the satellite behind each, and how it looked.
import type { SiteFrame } from '../../physics/sky/site.ts';
import type { Exposure } from '../../physics/streaks/exposure.ts';
import { type Sighting, Snapshot } from '../../physics/streaks/sighting.ts';
import type { Streak } from '../../physics/streaks/trace.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { type Table, tableOf } from '../result.ts';
import { type CameraValues, effectiveMagnitude } from './camera.ts';
import { magnitudeOf, type SkyFleet } from './sky-fleet.ts';

export interface Crossing extends Omit<Streak, 'pieces'> {
  durationS: number;
  /** Midway between entry and exit. */
  seen: Sighting;
  /** The right ascension and declination at entry, then at exit. */
  endsDeg: [number, number, number, number];
}

export function crossingOf(
  { fleet }: SkyFleet,
  frame: SiteFrame,
  { startUnixS, durationS }: Exposure,
  { pieces, ...streak }: Streak,
): Crossing {
  const sightAt = (timeS: number): Sighting | null =>
    new Snapshot(frame, startUnixS + timeS).sight(fleet.orbit(streak.member));
  // One that SGP4 loses in mid-streak was at least there when it came in.
  const seen = sightAt((streak.entryS + streak.exitS) / 2) ?? sightAt(streak.entryS);
  if (!seen) throw new Error(`Satellite ${streak.member} is absent from its own streak.`);
  const points = pieces.flat();
  const [first, last] = [points[0], points[points.length - 1]];
  return {
    ...streak,
    durationS,
    seen,
    endsDeg: [first.raDeg, first.decDeg, last.raDeg, last.decDeg],
  };
}

export function crossingTable(
  label: string,
  crossings: Crossing[],
  sky: SkyFleet,
  camera: CameraValues,
): Table {
  const sets = crossings.map(({ member }) => sky.fleet.elements(member));
  const magnitudes = crossings.map(({ member, seen }) => magnitudeOf(sky, member, seen));
  return tableOf(label, crossings, {
    name: ['Satellite', '', (_, row) => sets[row].name ?? `No. ${sets[row].id}`],
    id: ['Number', '', (_, row) => sets[row].id],
    entryS: ['Enters', 's', ({ entryS }) => entryS],
    exitS: ['Leaves', 's', ({ exitS }) => exitS],
    lengthDeg: ['Length', '°', ({ lengthDeg }) => lengthDeg],
    closestDeg: ['Off centre', '°', ({ closestDeg }) => closestDeg],
    magnitude: ['Magnitude', 'mag', (_, row) => magnitudes[row]],
    effectiveMagnitude: [
      'Effective magnitude',
      'mag',
      ({ seen, durationS }, row) =>
        effectiveMagnitude(camera, magnitudes[row], seen.rateDegS * durationS),
    ],
    rateDegS: ['Rate', '°/s', ({ seen }) => seen.rateDegS],
    rangeKm: ['Range', 'km', ({ seen }) => seen.rangeKm],
    azimuthDeg: ['Azimuth', '°', ({ seen }) => seen.azimuthDeg],
    elevationDeg: ['Elevation', '°', ({ seen }) => seen.elevationDeg],
    sunlit: ['Sunlit', '', ({ seen }) => seen.isLit],
    entryRaDeg: ['RA at entry', '°', ({ endsDeg }) => endsDeg[0]],
    entryDecDeg: ['Dec at entry', '°', ({ endsDeg }) => endsDeg[1]],
    exitRaDeg: ['RA at exit', '°', ({ endsDeg }) => endsDeg[2]],
    exitDecDeg: ['Dec at exit', '°', ({ endsDeg }) => endsDeg[3]],
    epochUtc: ['Epoch of the elements', '', (_, row) => formatUtc(sets[row].epochUnixS, 0)],
  });
}

/** Each unbroken stretch of each streak, point by point. `piece` counts them from 0. */
export function trackTable(label: string, streaks: Streak[], { fleet }: SkyFleet): Table {
  const points = streaks
    .flatMap(({ member, pieces }) =>
      pieces.map((piece) => ({ piece, set: fleet.elements(member) })),
    )
    .flatMap(({ piece, set }, index) => piece.map((point) => ({ ...point, set, index })));
  return tableOf(label, points, {
    name: ['Satellite', '', ({ set }) => set.name ?? `No. ${set.id}`],
    id: ['Number', '', ({ set }) => set.id],
    piece: ['Stretch', '', ({ index }) => index],
    timeS: ['After the start', 's', ({ timeS }) => timeS],
    raDeg: ['RA', '°', ({ raDeg }) => raDeg],
    decDeg: ['Dec', '°', ({ decDeg }) => decDeg],
  });
}
