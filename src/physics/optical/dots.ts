// One realisation of a shell as single satellites, on the circular orbits of the analytic model.
import { RAD_PER_DEG, sinDeg } from '../angles.ts';
import { EARTH_RADIUS_KM } from '../constants.ts';
import { requireCount } from '../errors.ts';
import { type Direction, directionOf } from '../sky/site.ts';
import { transform } from '../vector.ts';
import { satelliteMagnitude } from './magnitude.ts';
import { ShellView, type SmoothShell } from './shell.ts';
import { bodyVector, type HourAngleDec, localAxes, SPIN_RAD_S } from './sphere.ts';

/** The planes need not divide the count: satellite k is in plane k mod P. */
export interface DottedShell extends SmoothShell {
  planes: number;
  /** Walker's F. */
  phasing: number;
  anomalyOffsetDeg?: number;
  /** Here the first node is counted eastwards from the site's meridian. */
  raanOffsetDeg?: number;
  raanSpreadDeg?: number;
}

export interface DotScene {
  latitudeDeg: number;
  /** At the instant shown. */
  sun: HourAngleDec;
  elapsedS: number;
}

/** The position is in km, in the frame of sphere.ts. */
type Visitor = (index: number, x: number, y: number, z: number, isLit: boolean) => void;

/** Visits every satellite, plane by plane. */
export function forEachDot(shell: DottedShell, scene: DotScene, visit: Visitor): void {
  const { count, planes, phasing, raanSpreadDeg = 360 } = shell;
  requireCount('planes', planes);
  const view = new ShellView(shell, scene.latitudeDeg);
  const { radiusKm, sinInclination, cosInclination } = view;
  const sun = bodyVector(scene.sun);
  const firstNodeRad = (shell.raanOffsetDeg ?? 0) * RAD_PER_DEG - SPIN_RAD_S * scene.elapsedS;
  const firstPhaseRad =
    (shell.anomalyOffsetDeg ?? 0) * RAD_PER_DEG + (view.speedKmS / radiusKm) * scene.elapsedS;

  for (let plane = 0; plane < Math.min(planes, count); plane++) {
    const nodeRad = firstNodeRad + (raanSpreadDeg * RAD_PER_DEG * plane) / planes;
    const cosNode = Math.cos(nodeRad);
    const sinNode = Math.sin(nodeRad);
    const stepRad = (2 * Math.PI) / Math.ceil((count - plane) / planes);
    const cosStep = Math.cos(stepRad);
    const sinStep = Math.sin(stepRad);
    const phaseRad = firstPhaseRad + (2 * Math.PI * phasing * plane) / count;
    // Turning by one step at a time spares a sine and a cosine for each satellite.
    let alongKm = radiusKm * Math.cos(phaseRad);
    let acrossKm = radiusKm * Math.sin(phaseRad);
    for (let index = plane; index < count; index += planes) {
      const x = cosNode * alongKm - sinNode * acrossKm * cosInclination;
      const y = sinNode * alongKm + cosNode * acrossKm * cosInclination;
      const z = acrossKm * sinInclination;
      visit(index, x, y, z, view.isLit(x, y, z, sun));
      const turnedKm = alongKm * cosStep - acrossKm * sinStep;
      acrossKm = alongKm * sinStep + acrossKm * cosStep;
      alongKm = turnedKm;
    }
  }
}

export interface Dot extends Direction {
  index: number;
  rangeKm: number;
  /** What it would be in sunlight, also for a satellite in the shadow. */
  magnitude: number;
  isLit: boolean;
}

/** Those at or above an elevation, in the order of their indices. */
export function dotsInSight(shell: DottedShell, scene: DotScene, minElevationDeg: number): Dot[] {
  const axes = localAxes(scene.latitudeDeg);
  const [upX, , upZ] = axes[2];
  const sinMinElevation = sinDeg(minElevationDeg);
  const dots: Dot[] = [];
  forEachDot(shell, scene, (index, x, y, z, isLit) => {
    const upKm = x * upX + z * upZ - EARTH_RADIUS_KM;
    if (upKm < 0 && minElevationDeg >= 0) return;
    const [eastKm, northKm] = transform(axes, [x, y, z]);
    const rangeKm = Math.sqrt(eastKm ** 2 + northKm ** 2 + upKm ** 2);
    if (upKm < rangeKm * sinMinElevation) return;
    const { azimuthDeg, elevationDeg } = directionOf([eastKm, northKm, upKm]);
    const magnitude = satelliteMagnitude(shell.mag550, rangeKm, shell.altitudeKm);
    dots.push({ index, azimuthDeg, elevationDeg, rangeKm, magnitude, isLit });
  });
  return dots.sort((a, b) => a.index - b.index);
}
