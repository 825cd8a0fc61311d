import { requireRange } from '../../physics/errors.ts';
import {
  type Dot,
  type DotScene,
  dotsInSight,
  type DottedShell,
} from '../../physics/optical/dots.ts';
import { MAX_SATELLITES } from '../../physics/orbits/elements.ts';
import { sum } from '../../physics/statistics.ts';
import { type Table, tableOf } from '../result.ts';

export type NumberedDot = Dot & { shell: number };

/** The limit of the naked eye, and the one that astronomers recommend to operators. */
export const NAKED_EYE_MAG = 6;
export const RECOMMENDED_MAG = 7;

/** The smooth model takes any number, but several constellations can make too many to draw. */
export function checkDotCount(shells: DottedShell[]): void {
  const count = sum(shells.map((shell) => shell.count));
  requireRange('The number of satellites drawn as dots', count, 0, MAX_SATELLITES);
}

export function dotsAboveHorizon(shells: DottedShell[], scene: DotScene): NumberedDot[] {
  return shells.flatMap((shell, index) =>
    dotsInSight(shell, scene, 0).map((dot) => Object.assign(dot, { shell: index + 1 })),
  );
}

export function dotTable(dots: NumberedDot[]): Table {
  return tableOf('Satellites above the horizon', dots, {
    shell: ['Shell', '', (dot) => dot.shell],
    index: ['Index', '', (dot) => dot.index],
    azimuthDeg: ['Azimuth', '°', (dot) => dot.azimuthDeg],
    elevationDeg: ['Elevation', '°', (dot) => dot.elevationDeg],
    rangeKm: ['Range', 'km', (dot) => dot.rangeKm],
    isLit: ['Sunlit', '', (dot) => dot.isLit],
    magnitude: ['Magnitude', 'mag', (dot) => (dot.isLit ? dot.magnitude : null)],
  });
}
