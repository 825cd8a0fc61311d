import { type BeamsValues, systemLabel } from '../fields/scenario.ts';

/** Systems that are added, sample by sample, and reported as one. */
export interface Curve {
  /** `total`, `system1`…, `group1`… */
  key: string;
  label: string;
  systems: number[];
}

/** The total comes first. A lone system is that total. */
export function curvesOf({ systems, groups }: BeamsValues): Curve[] {
  const each = systems.map((system, index) => ({
    key: `system${index + 1}`,
    label: systemLabel(system, index),
    systems: [index],
  }));
  if (each.length === 1) return [{ ...each[0], key: 'total' }];
  return [
    { key: 'total', label: 'All systems', systems: [...systems.keys()] },
    ...each,
    ...groups.map((group, index) => ({
      key: `group${index + 1}`,
      label: group.name,
      systems: [...new Set(group.systems)].map((place) => place - 1),
    })),
  ];
}

export function addRows(rows: Float64Array[]): Float64Array {
  if (rows.length === 1) return rows[0];
  const total = new Float64Array(rows[0].length);
  for (const row of rows) addInto(total, row);
  return total;
}

export function addInto(total: Float64Array | Float32Array, row: ArrayLike<number>): void {
  for (let index = 0; index < total.length; index++) total[index] += row[index];
}
