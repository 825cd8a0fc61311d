// Points for integrals over the sky. They do not depend on the Sun or the instrument. The sky is cut
// into rings, so that the small patch near the zenith where satellites are brightest is well sampled.
import { cosDeg, RAD_PER_DEG, sinDeg } from '../angles.ts';
import { capAround, type Circle, circlesBetween, halfArcRad, reachRad } from './circles.ts';
import { ShellView, type SmoothShell } from './shell.ts';

/** Totals are customarily given above these. */
export const ALMUCANTARS_DEG = [60, 30, 20, 10, 0];

/** Even steps of longitude along a circle, east of the meridian. The west is their mirror image. */
export interface Arc {
  circle: Circle;
  fromRad: number;
  stepRad: number;
}

/** The offsets of the numbers of one point. */
export const POINT = { east: 0, north: 1, up: 2, flux: 3, northbound: 4, southbound: 5, words: 6 };

/** One shell within one ring. */
export interface Patch {
  view: ShellView;
  arcs: Arc[];
  stepCount: number;
  /** The middle of each step of each arc. */
  points: Float32Array;
}

export interface Ring {
  lowDeg: number;
  patches: Patch[];
}

/** At a fineness of 1: circles in each of a ring's three parts, and steps along an arc. */
const CIRCLES = 12;
const STEPS = 8;

/** Errors average out over many shells, and a few shells leave time for more points. */
function usualFineness(shellCount: number): number {
  return Math.min(4, Math.max(1, Math.round(Math.sqrt(48 / shellCount))));
}

interface Layout {
  latitudeDeg: number;
  highDeg: number;
  lowDeg: number;
  fineness: number;
}

function arcsOf(view: ShellView, { latitudeDeg, highDeg, lowDeg, fineness }: Layout): Arc[] {
  const innerRad = highDeg === 90 ? 0 : reachRad(view, highDeg);
  const outerRad = reachRad(view, lowDeg);
  const inner = capAround(latitudeDeg, Math.cos(innerRad));
  const outer = capAround(latitudeDeg, Math.cos(outerRad));
  // South of the ring's hole, beside it, and north of it.
  const edgesRad = [-outerRad, -innerRad, innerRad, outerRad].map(
    (offsetRad) => latitudeDeg * RAD_PER_DEG + offsetRad,
  );
  return [0, 1, 2]
    .flatMap((part) => circlesBetween(view, edgesRad[part], edgesRad[part + 1], CIRCLES * fineness))
    .map((circle) => {
      const fromRad = halfArcRad(circle, inner);
      return {
        circle,
        fromRad,
        stepRad: (halfArcRad(circle, outer) - fromRad) / (STEPS * fineness),
      };
    });
}

function patchOf(view: ShellView, layout: Layout): Patch {
  const [sinLatitude, cosLatitude] = [sinDeg(layout.latitudeDeg), cosDeg(layout.latitudeDeg)];
  const arcs = arcsOf(view, layout);
  const stepCount = STEPS * layout.fineness;
  const points = new Float32Array(POINT.words * arcs.length * stepCount);
  let at = 0;
  for (const { circle, fromRad, stepRad } of arcs) {
    const fromAxisKm = view.radiusKm * circle.cosLatitude;
    const z = view.radiusKm * circle.sinLatitude;
    for (let step = 0; step < stepCount; step++, at += POINT.words) {
      const x = fromAxisKm * Math.cos(fromRad + (step + 0.5) * stepRad);
      const y = Math.sqrt(fromAxisKm * fromAxisKm - x * x);
      view.moveTo(x, y, z);
      const east = y / view.rangeKm;
      const north = (z * cosLatitude - x * sinLatitude) / view.rangeKm;
      points[at + POINT.east] = east;
      points[at + POINT.north] = north;
      points[at + POINT.up] = Math.sqrt(Math.abs(1 - east * east - north * north));
      points[at + POINT.flux] = view.flux;
      points[at + POINT.northbound] = view.northboundDegPerS;
      points[at + POINT.southbound] = view.southboundDegPerS;
    }
  }
  return { view, arcs, stepCount, points };
}

/** From the zenith down to each of some falling elevations in turn. */
export function sampleRings(
  shells: SmoothShell[],
  latitudeDeg: number,
  edgesDeg: number[],
  fineness = usualFineness(shells.length),
): Ring[] {
  const views = shells.map((shell) => new ShellView(shell, latitudeDeg));
  return edgesDeg.map((lowDeg, ring) => {
    const layout = { latitudeDeg, highDeg: ring === 0 ? 90 : edgesDeg[ring - 1], lowDeg, fineness };
    return { lowDeg, patches: views.map((view) => patchOf(view, layout)) };
  });
}
