export { exportVisibilities, type VisibilityExportOptions } from '../cli/export-visibilities.ts';
export type { Product as VisibilityProduct } from '../formats/interferometry/dataset.ts';
