export { type KosiaRun, readKosiaCommands } from '../formats/kosia/command-file.ts';
export { GeoArc } from '../physics/link/geo-arc.ts';
export { PFD_MASKS, PfdLimit } from '../physics/link/pfd-limits.ts';
