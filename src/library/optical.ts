// The analytic optical model, for scripts.
export { brightnessIn, type BrightnessUnit, luminanceCdM2 } from '../physics/optical/brightness.ts';
export { countAbove, type CountQuestion } from '../physics/optical/circles.ts';
export { type Dot, dotsInSight, type DottedShell } from '../physics/optical/dots.ts';
export type { Instrument } from '../physics/optical/instrument.ts';
export {
  mag550OfMag1000,
  satelliteMagnitude,
  trailedMagnitude,
} from '../physics/optical/magnitude.ts';
export { pointSources, scatteredCdM2 } from '../physics/optical/scatter.ts';
export type { SmoothShell } from '../physics/optical/shell.ts';
export { type HourAngleDec, sunAtElevation, sunAtTime } from '../physics/optical/sphere.ts';
