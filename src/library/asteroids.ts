// The planets are left out: they are large, and only the studies load them.
export { readCoefficients, writeCoefficients } from '../formats/asteroids/coefficients.ts';
export type { OrbitCatalogue } from '../formats/asteroids/catalogue.ts';
export { readOrbits } from '../formats/asteroids/read-orbits.ts';
export { writeOrbits } from '../formats/asteroids/write-orbits.ts';
export { trailingLosses } from '../physics/asteroids/brightness.ts';
export { fitChebyshev } from '../physics/asteroids/chebyshev-fit.ts';
export { evaluateSeries } from '../physics/asteroids/chebyshev.ts';
export { convertElements } from '../physics/asteroids/conics.ts';
export type { SmallBody } from '../physics/asteroids/orbit.ts';
export { evaluateSegments, type Segment } from '../physics/asteroids/segments.ts';
