// Measured or filed patterns: linear in decibels between the points, constant outside.
import { InputError, requireFinite, requireRange } from '../errors.ts';
import { interpolate } from '../interpolate.ts';
import { type Antenna, panelDirectionOf, polarAntenna } from './antenna.ts';

export interface GainTable {
  offAxisDeg: readonly number[];
  gainDbi: readonly number[];
}

export interface GainGrid {
  offAxisDeg: readonly number[];
  /** Rising, within [0, 360). */
  aroundDeg: readonly number[];
  /** A row for each angle around the axis, with a value for each angle off it. */
  gainDbi: readonly (readonly number[])[];
}

function checkCut({ offAxisDeg, gainDbi }: GainTable): void {
  if (offAxisDeg.length === 0 || gainDbi.length !== offAxisDeg.length) {
    throw new InputError(
      `Each off-axis angle needs one gain; got ${offAxisDeg.length} angles and ${gainDbi.length} gains.`,
    );
  }
  offAxisDeg.forEach((angleDeg, index) => {
    requireRange('An off-axis angle', angleDeg, 0, 180);
    requireFinite('A gain', gainDbi[index]);
    if (index > 0 && angleDeg < offAxisDeg[index - 1]) {
      throw new InputError(
        `The off-axis angles must rise; ${angleDeg}° follows ${offAxisDeg[index - 1]}°.`,
      );
    }
  });
}

function checkGrid({ offAxisDeg, aroundDeg, gainDbi }: GainGrid): void {
  if (aroundDeg.length === 0 || gainDbi.length !== aroundDeg.length) {
    throw new InputError(
      `Each angle around the axis needs one cut; got ${aroundDeg.length} angles and ${gainDbi.length} cuts.`,
    );
  }
  aroundDeg.forEach((angleDeg, index) => {
    checkCut({ offAxisDeg, gainDbi: gainDbi[index] });
    if (!(angleDeg >= 0 && angleDeg < 360) || (index > 0 && angleDeg <= aroundDeg[index - 1])) {
      throw new InputError(
        `The angles around the axis must rise from 0° to below 360°; got ${angleDeg}°.`,
      );
    }
    if (gainDbi[index][0] !== gainDbi[0][0]) {
      throw new InputError(
        `The gain on the axis must be the same in every cut; got ${gainDbi[0][0]} and ${gainDbi[index][0]} dBi.`,
      );
    }
  });
}

function peakOf({
  offAxisDeg,
  aroundDeg,
  gainDbi,
}: GainGrid): Pick<Antenna, 'peakGainDbi' | 'peak'> {
  let best = { levelDbi: gainDbi[0][0], offDeg: 0, cutDeg: 0 };
  gainDbi.forEach((cut, row) => {
    cut.forEach((levelDbi, index) => {
      if (levelDbi > best.levelDbi)
        best = { levelDbi, offDeg: offAxisDeg[index], cutDeg: aroundDeg[row] };
    });
  });
  return { peakGainDbi: best.levelDbi, peak: panelDirectionOf(best.offDeg, best.cutDeg) };
}

/** The same in every plane. A repeated angle makes a step. */
export function tableAntenna(table: GainTable): Antenna {
  checkCut(table);
  const { offAxisDeg, gainDbi } = table;
  return polarAntenna((angleDeg) => interpolate(offAxisDeg, gainDbi, angleDeg), {
    ...peakOf({ offAxisDeg, aroundDeg: [90], gainDbi: [gainDbi] }),
    isSymmetric: true,
  });
}

/** Bilinear, and periodic around the axis. */
export function gridAntenna(grid: GainGrid): Antenna {
  checkGrid(grid);
  const { offAxisDeg, aroundDeg, gainDbi } = grid;
  const count = aroundDeg.length;
  if (count === 1) return tableAntenna({ offAxisDeg, gainDbi: gainDbi[0] });
  const closedDeg = [...aroundDeg, aroundDeg[0] + 360];
  const rows = closedDeg.map((_, row) => row);

  function gridGainDbi(offDeg: number, cutDeg: number): number {
    const place = interpolate(closedDeg, rows, cutDeg < aroundDeg[0] ? cutDeg + 360 : cutDeg);
    const row = Math.floor(place);
    const beforeDbi = interpolate(offAxisDeg, gainDbi[row % count], offDeg);
    const afterDbi = interpolate(offAxisDeg, gainDbi[(row + 1) % count], offDeg);
    return beforeDbi + (place - row) * (afterDbi - beforeDbi);
  }
  return polarAntenna(gridGainDbi, { ...peakOf(grid), isSymmetric: false });
}
