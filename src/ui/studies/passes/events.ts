import type { Stretch } from '../../../studies/passes/track.ts';
import type { Result } from '../../../studies/result.ts';

export interface Choice {
  table: string;
  row: number;
}

export interface ShownEvent extends Stretch {
  name: string;
  /** The closest approach of a crossing, or the peak of a pass. */
  middleUnixS: number;
  isCrossing: boolean;
}

/** A crossing is shown with this much of its track on each side. */
const CONTEXT_S = 45;

export function eventOf({ tables }: Result, { table, row }: Choice): ShownEvent {
  const { columns } = tables[table];
  const number = (key: string): number => Number(columns[key].values[row]);
  const isCrossing = table === 'crossings';
  const contextS = isCrossing ? CONTEXT_S : 0;
  return {
    name: String(columns.name.values[row]),
    satellite: number('satellite'),
    startUnixS: number('start') - contextS,
    endUnixS: number('end') + contextS,
    middleUnixS: number(isCrossing ? 'closest' : 'peak'),
    isCrossing,
  };
}
