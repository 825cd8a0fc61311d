export { readPatternFile as readScepterPattern } from '../formats/scepter/pattern.ts';
export { type Belt, beltElements } from '../physics/beams/belts.ts';
export { gridCellsNear as earthCellsNear } from '../physics/beams/earth-grid.ts';
export { antennaOfTable as scepterAntenna } from '../physics/beams/pattern-table.ts';
export { type SpectrumPlan, spectrumOf as spectrumLeakage } from '../physics/beams/spectrum.ts';
export { exportHdf5 as writeBeamsHdf5 } from '../studies/beams/hdf5-export.ts';
export { importProject as importScepterProject } from '../studies/beams/scepter/project.ts';
