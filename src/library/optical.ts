// Magnitudes and sky brightness, as the analytic optical model has them.
export { brightnessIn, type BrightnessUnit, luminanceCdM2 } from '../physics/optical/brightness.ts';
export {
  mag550OfMag1000,
  satelliteMagnitude,
  trailedMagnitude,
} from '../physics/optical/magnitude.ts';
