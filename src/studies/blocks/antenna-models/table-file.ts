import { readPatternTable, writePatternTable } from '../../../formats/pattern-table.ts';
import { gridAntenna } from '../../../physics/antennas/tabulated.ts';
import type { AntennaModel } from '../antenna-model.ts';

export type TabulatedModel = Extract<AntennaModel, { kind: 'table' | 'grid' }>;

/** A model of whichever kind the file needs. */
export function modelOfTableFile(content: Uint8Array | string): TabulatedModel {
  const grid = readPatternTable(content);
  // Refuses cuts that do not meet on the axis, before they replace what is in the form.
  gridAntenna(grid);
  const offAxisDeg = [...grid.offAxisDeg];
  const gainDbi = grid.gainDbi.map((cut) => [...cut]);
  if (gainDbi.length === 1) return { kind: 'table', offAxisDeg, gainDbi: gainDbi[0] };
  return { kind: 'grid', offAxisDeg, aroundDeg: [...grid.aroundDeg], gainDbi };
}

export function tableFileOf(model: TabulatedModel): string {
  return writePatternTable(
    model.kind === 'grid' ? model : { ...model, aroundDeg: [0], gainDbi: [model.gainDbi] },
  );
}
