// A target and the Sun over a grid of dates and local mean solar times.
import { DEG_PER_RAD, RAD_PER_DEG } from '../angles.ts';
import { DAY_S } from '../constants.ts';
import { apparentTeme, type Equatorial } from '../sky/celestial.ts';
import { sunTemeKm } from '../sky/sun.ts';
import { gmstDeg } from '../time/sidereal.ts';
import { unit } from '../vector.ts';
import { clampToUnit, localAxes, SPIN_RAD_S } from './sphere.ts';

export interface CalendarQuestion {
  latitudeDeg: number;
  /** From −180° to 180°, so that the dates are the local ones. */
  longitudeDeg: number;
  target: Equatorial;
  /** 0 h UTC of the first date. */
  firstDayUnixS: number;
  dayCount: number;
  /** Rising, in hours after 0 h of the date: 24 is the midnight that follows. */
  solarTimesH: number[];
}

export interface CalendarSky {
  /** For each cell, date by date. */
  sunElevationsDeg: Float32Array;
  targetElevationsDeg: Float32Array;
  /** The cells with the Sun down and the target up. */
  openCells: Uint32Array;
  /** Three numbers for each of those, in the frame of sphere.ts. */
  sights: Float64Array;
  suns: Float64Array;
}

const HOUR_S = 3600;

/** Within a row the Sun moves along a chord, which is good to 0.001°, and the target stands still. */
export function calendarSky(question: CalendarQuestion): CalendarSky {
  const { longitudeDeg, dayCount, solarTimesH } = question;
  const [upX, , upZ] = localAxes(question.latitudeDeg)[2];
  const width = solarTimesH.length;
  const offsetsS = Float64Array.from(solarTimesH, (timeH) => (timeH - solarTimesH[0]) * HOUR_S);
  const cosTurns = offsetsS.map((offsetS) => Math.cos(SPIN_RAD_S * offsetS));
  const sinTurns = offsetsS.map((offsetS) => Math.sin(SPIN_RAD_S * offsetS));
  const firstUnixS = question.firstDayUnixS + (solarTimesH[0] - longitudeDeg / 15) * HOUR_S;

  const sunElevationsDeg = new Float32Array(dayCount * width);
  const targetElevationsDeg = new Float32Array(dayCount * width);
  const openCells = new Uint32Array(dayCount * width);
  const sights = new Float64Array(3 * dayCount * width);
  const suns = new Float64Array(3 * dayCount * width);
  let openCount = 0;
  let nextSun = unit(sunTemeKm(firstUnixS));

  for (let day = 0; day < dayCount; day++) {
    const unixS = firstUnixS + day * DAY_S;
    const sun = nextSun;
    nextSun = unit(sunTemeKm(unixS + DAY_S));
    const target = apparentTeme(question.target, unixS + DAY_S / 2);
    const siderealRad = (gmstDeg(unixS) + longitudeDeg) * RAD_PER_DEG;
    const [cosStart, sinStart] = [Math.cos(siderealRad), Math.sin(siderealRad)];

    for (let column = 0; column < width; column++) {
      const cos = cosStart * cosTurns[column] - sinStart * sinTurns[column];
      const sin = sinStart * cosTurns[column] + cosStart * sinTurns[column];
      const share = offsetsS[column] / DAY_S;
      const sunX = sun[0] + share * (nextSun[0] - sun[0]);
      const sunY = sun[1] + share * (nextSun[1] - sun[1]);
      const sunZ = sun[2] + share * (nextSun[2] - sun[2]);
      const shrink = 1 / Math.sqrt(sunX * sunX + sunY * sunY + sunZ * sunZ);

      const at = 3 * openCount;
      suns[at] = shrink * (cos * sunX + sin * sunY);
      suns[at + 1] = shrink * (cos * sunY - sin * sunX);
      suns[at + 2] = shrink * sunZ;
      sights[at] = cos * target[0] + sin * target[1];
      sights[at + 1] = cos * target[1] - sin * target[0];
      sights[at + 2] = target[2];

      const cell = day * width + column;
      const sunUp = suns[at] * upX + suns[at + 2] * upZ;
      const targetUp = sights[at] * upX + sights[at + 2] * upZ;
      sunElevationsDeg[cell] = Math.asin(clampToUnit(sunUp)) * DEG_PER_RAD;
      targetElevationsDeg[cell] = Math.asin(clampToUnit(targetUp)) * DEG_PER_RAD;
      if (sunUp < 0 && targetUp > 0) openCells[openCount++] = cell;
    }
  }
  return {
    sunElevationsDeg,
    targetElevationsDeg,
    openCells: openCells.subarray(0, openCount),
    sights: sights.subarray(0, 3 * openCount),
    suns: suns.subarray(0, 3 * openCount),
  };
}
