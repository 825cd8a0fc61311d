import { cosDeg, sinDeg } from '../angles.ts';
import { add, cross, scale, transform, unit, type Vec3 } from '../vector.ts';
import { equatorialUnitVector } from './celestial.ts';
import { icrsToEarthFixed } from './precession.ts';
import { type Direction, directionOf, type SiteFrame } from './site.ts';

const STEP_DEG = 3;

function range(firstDeg: number, lastDeg: number, stepDeg: number): number[] {
  return Array.from(
    { length: (lastDeg - firstDeg) / stepDeg + 1 },
    (_, step) => firstDeg + step * stepDeg,
  );
}

/** The rim of a cone about a local unit vector. */
export function rimOf(axis: Vec3, radiusDeg: number): Direction[] {
  const across = unit(cross(axis, Math.abs(axis[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0]));
  const along = cross(axis, across);
  return range(0, 360, STEP_DEG).map((angleDeg) => {
    const outward = add(scale(across, cosDeg(angleDeg)), scale(along, sinDeg(angleDeg)));
    return directionOf(add(scale(axis, cosDeg(radiusDeg)), scale(outward, sinDeg(radiusDeg))));
  });
}

/** Lines of right ascension every 2 h and of declination every 30°, as they stand over a site. */
export function equatorialGrid(frame: SiteFrame, unixS: number): Direction[][] {
  const toEarthFixed = icrsToEarthFixed(unixS);
  const place = (raDeg: number, decDeg: number): Direction =>
    directionOf(
      transform(frame.toLocal, transform(toEarthFixed, equatorialUnitVector({ raDeg, decDeg }))),
    );
  return [
    ...range(0, 330, 30).map((raDeg) =>
      range(-90, 90, STEP_DEG).map((decDeg) => place(raDeg, decDeg)),
    ),
    ...range(-60, 60, 30).map((decDeg) =>
      range(0, 360, STEP_DEG).map((raDeg) => place(raDeg, decDeg)),
    ),
  ];
}
