// Calculators, antenna patterns and the atmosphere. Each refuses input outside its range.
export {
  distanceOfLossM,
  eirpOfFieldDbw,
  fieldOfEirpDbuvM,
  freeSpaceLink,
  freeSpaceLossDb,
  type FreeSpacePath,
  type LinkLevels,
  wavelengthM,
} from '../physics/radio/free-space.ts';
export {
  type Aperture,
  apertureOf,
  type ApertureOptions,
  type SourceStrength,
  sourceStrengthOf,
} from '../physics/radio/aperture.ts';
export { publishedSpfdDbwM2Hz, ra769AtFrequency, type Ra769Mode } from '../physics/radio/ra769.ts';
export {
  broadbandEirpDbw,
  emcLimit,
  type EmcLimit,
  type EmcLimitOptions,
} from '../physics/radio/emc-limits.ts';

export { type Antenna, beamwidthDeg, symmetricAntenna } from '../physics/antennas/antenna.ts';
export { f699Pattern, type F699Options } from '../physics/antennas/f699.ts';
export { f1336Antenna, type F1336Options } from '../physics/antennas/f1336.ts';
export { m2101Antenna, type M2101Options, m2101Panel } from '../physics/antennas/m2101.ts';
export { s672Pattern, type S672Options } from '../physics/antennas/s672.ts';
export { type AntennaModel, createAntenna } from '../studies/blocks/antenna-model.ts';
export { modelOfTableFile as readAntennaTable } from '../studies/blocks/antenna-models/table-file.ts';

export { type Air, airOfHumidity, dryPressureHpa, humidityOf } from '../physics/atmosphere/air.ts';
export { specificAttenuation } from '../physics/atmosphere/absorption.ts';
export { specificAttenuationFit } from '../physics/atmosphere/absorption-fit.ts';
export { airmass, attenuationOfOpacityDb } from '../physics/atmosphere/airmass.ts';
export {
  type AirProfile,
  type ProfileName,
  referenceProfile,
} from '../physics/atmosphere/profiles.ts';
export {
  precipitableWaterMm,
  withPrecipitableWater,
  withRelativeHumidity,
} from '../physics/atmosphere/water.ts';
export { RayTracer } from '../physics/atmosphere/ray.ts';
export {
  type SlantPath,
  type SlantPathOptions,
  slantPaths,
} from '../physics/atmosphere/slant-path.ts';
export { tabulateSlantLoss } from '../physics/atmosphere/loss-table.ts';
