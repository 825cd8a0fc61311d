export const RAD_PER_DEG = Math.PI / 180;
export const DEG_PER_RAD = 180 / Math.PI;

export function sinDeg(angleDeg: number): number {
  return Math.sin(angleDeg * RAD_PER_DEG);
}

export function cosDeg(angleDeg: number): number {
  return Math.cos(angleDeg * RAD_PER_DEG);
}

export function atan2Deg(y: number, x: number): number {
  return Math.atan2(y, x) * DEG_PER_RAD;
}

/** The same angle in [0, 360). */
export function wrap360(angleDeg: number): number {
  const rest = angleDeg % 360;
  return rest < 0 ? (rest + 360) % 360 : rest;
}

/** The same angle in (−180, 180]. */
export function wrap180(angleDeg: number): number {
  return angleDeg > -180 && angleDeg <= 180 ? angleDeg : 180 - wrap360(180 - angleDeg);
}

/** The distance between two unit vectors at this angle. Unlike a cosine, it keeps small angles. */
export function chordOf(angleDeg: number): number {
  return 2 * sinDeg(angleDeg / 2);
}

export function angleOfChordDeg(chord: number): number {
  return 2 * Math.asin(Math.min(1, chord / 2)) * DEG_PER_RAD;
}
