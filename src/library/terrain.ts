// Terrain and terrestrial propagation.
export { FIRST_PATH_POINT, lossAlongPath, type TotalLosses } from '../compute/path-loss.ts';
export { readClimateMap } from '../formats/terrain/climate-map.ts';
export { readElevationFiles } from '../formats/terrain/elevation.ts';
export { readProfileCsv } from '../formats/terrain/profile-csv.ts';
export { type BuildingEntry, buildingEntryLossDb } from '../physics/terrain/building-entry.ts';
export { annualPercent, type Climate, climateOfMaps } from '../physics/terrain/climate.ts';
export {
  earthSpaceClutterLossDb,
  firstEditionClutterLossDb,
  heightGainClutterLossDb,
  terrestrialClutterLossDb,
} from '../physics/terrain/clutter.ts';
export { courseBetween, Geodesic, type Place } from '../physics/terrain/geodesic.ts';
export { clutterOfLandCover } from '../physics/terrain/land-cover.ts';
export { p452, type P452Input, type P452Result } from '../physics/terrain/p452/loss.ts';
export { CLUTTER_CLASSES, type ClutterClass } from '../physics/terrain/p452/terminal-clutter.ts';
export type { Radio as P452Radio } from '../physics/terrain/p452/model.ts';
export { type PathData, pathData } from '../physics/terrain/path-data.ts';
export { linkProfile, type Profile } from '../physics/terrain/profile.ts';
export { skyline } from '../physics/terrain/skyline.ts';
export { seaLevelTile, Terrain } from '../physics/terrain/terrain.ts';
