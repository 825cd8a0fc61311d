import { wrap360 } from '../angles.ts';
import { daysSinceJ2000 } from './scales.ts';

/** Greenwich mean sidereal time, IAU 1982. UT1 is taken as UTC, which costs up to 13.5″. */
export function gmstDeg(unixS: number): number {
  const days = daysSinceJ2000(unixS);
  const centuries = days / 36_525;
  const slowTermsDeg = (0.000387933 - centuries / 38_710_000) * centuries * centuries;
  return wrap360(280.460618375 + 360.98564736629 * days + slowTermsDeg);
}
