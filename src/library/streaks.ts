// Streaks in particular exposures, visits files, HEALPix and FITS.
export { type Frame, readFrame } from '../formats/fits/frame.ts';
export { type HealpixMap, writeHealpixFits } from '../formats/fits/healpix-map.ts';
export { readVisits, type VisitFile, type VisitFilter } from '../formats/visits/read.ts';
export { nestedPixel, pixelCount, ringPixel, ringPixelCentre } from '../physics/sky/healpix.ts';
export { rewardMap, smoothMap } from '../physics/streaks/avoidance.ts';
export type { Exposure } from '../physics/streaks/exposure.ts';
export { StreakFinder } from '../physics/streaks/finder.ts';
export { sunLimitDeg } from '../physics/streaks/sun-limit.ts';
export { distanceToStreakDeg, type Streak, type StreakRules } from '../physics/streaks/trace.ts';
export type { Visit } from '../physics/survey/visits.ts';
