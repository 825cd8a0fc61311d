// Visits files, FITS headers and HEALPix pixels.
export { type Frame, readFrame } from '../formats/fits/frame.ts';
export { readVisits, type VisitFile, type VisitFilter } from '../formats/visits/read.ts';
export { nestedPixel, ringPixel, ringPixelCentre } from '../physics/sky/healpix.ts';
export { sunLimitDeg } from '../physics/streaks/sun-limit.ts';
export type { Visit } from '../physics/survey/visits.ts';
