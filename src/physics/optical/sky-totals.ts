// Means over the sky above some elevations, and the sources of scattered light.
import { DEG_PER_RAD, sinDeg } from '../angles.ts';
import { halfArcRad, overlapRad, shadowCap, shadowLongitudeRad } from './circles.ts';
import { SourceBins, type Sources } from './scatter.ts';
import { type Patch, POINT, type Ring } from './sky-points.ts';
import type { HourAngleDec } from './sphere.ts';
import { type Detector, Tally } from './tally.ts';

export interface SkyTotals {
  /** For each ring, the mean over the solid angle above its lower edge, per square degree. */
  means: Tally[];
  /** The light of all lit satellites in the rings. */
  sources: Sources;
}

/** Each point counts by the lit length of its step, east and west of the meridian. */
function addPatch(patch: Patch, sun: HourAngleDec | null, tally: Tally, bins: SourceBins): void {
  const { view, arcs, stepCount, points } = patch;
  const shadow = sun && shadowCap(view, sun.declinationDeg);
  const shadowRad = shadowLongitudeRad(sun?.hourAngleDeg ?? 0);
  let at = 0;
  for (const { circle, fromRad, stepRad } of arcs) {
    const darkRad = shadow ? halfArcRad(circle, shadow) : 0;
    for (let step = 0; step < stepCount; step++, at += POINT.words) {
      const middleRad = fromRad + (step + 0.5) * stepRad;
      const eastRad = stepRad - overlapRad(stepRad / 2, darkRad, Math.abs(shadowRad - middleRad));
      const westRad = stepRad - overlapRad(stepRad / 2, darkRad, Math.abs(shadowRad + middleRad));
      if (eastRad + westRad <= 0) continue;

      const flux = points[at + POINT.flux];
      const eachWay = (circle.satellitesPerRad * (eastRad + westRad)) / 2;
      tally.add(eachWay, points[at + POINT.northbound], flux);
      tally.add(eachWay, points[at + POINT.southbound], flux);
      const fluxPerRad = circle.satellitesPerRad * flux;
      bins.addPair(points, at, fluxPerRad * eastRad, fluxPerRad * westRad);
    }
  }
}

function areaAboveDeg2(elevationDeg: number): number {
  return 2 * Math.PI * (1 - sinDeg(elevationDeg)) * DEG_PER_RAD ** 2;
}

/** Without a Sun, every satellite counts as lit. */
export function skyTotals(rings: Ring[], sun: HourAngleDec | null, detector: Detector): SkyTotals {
  const tally = new Tally(detector);
  const bins = new SourceBins();
  const means = rings.map(({ lowDeg, patches }) => {
    for (const patch of patches) addPatch(patch, sun, tally, bins);
    return tally.scaledBy(1 / areaAboveDeg2(lowDeg));
  });
  return { means, sources: bins.sources() };
}
