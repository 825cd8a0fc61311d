import { formatNumber } from '../../../formats/number-text.ts';
import { displayFloorDbi } from '../../../studies/blocks/antenna-models/preview.ts';
import type { GainMap } from '../../../studies/patterns/gain-map.ts';
import { rangeOf } from '../../figures/colors.ts';
import type { Axis, FlatPicture } from '../../figures/flat-picture.ts';
import { roundTicks } from '../../figures/legend.ts';

/** Among angles that rise evenly. */
export function nearestIndex(anglesDeg: number[], angleDeg: number): number {
  const index = Math.round((angleDeg - anglesDeg[0]) / (anglesDeg[1] - anglesDeg[0]));
  return Math.max(0, Math.min(anglesDeg.length - 1, index));
}

/** The first and last angles lie in the middle of their pixels. */
function axisOf(anglesDeg: number[], label?: string): Axis {
  const [firstDeg, lastDeg] = [anglesDeg[0], anglesDeg[anglesDeg.length - 1]];
  const marginDeg = (anglesDeg[1] - firstDeg) / 2;
  const anglesOfTicks =
    lastDeg - firstDeg < 180
      ? roundTicks(firstDeg, lastDeg, 7)
      : roundTicks(firstDeg / 45, lastDeg / 45, Math.round((lastDeg - firstDeg) / 45) + 1).map(
          (eighths) => 45 * eighths,
        );
  const ticks = anglesOfTicks.map((atDeg): Axis['ticks'][number] => [
    atDeg,
    `${formatNumber(atDeg, 7)}°`,
  ]);
  return { from: firstDeg - marginDeg, to: lastDeg + marginDeg, ticks, label };
}

export function gainPicture(map: GainMap): FlatPicture {
  const { min, max } = rangeOf(map.gainsDbi);
  const floorDbi = Math.max(min, displayFloorDbi(map.peakGainDbi));
  return {
    x: axisOf(map.azimuthsDeg, 'Azimuth'),
    y: axisOf(map.elevationsDeg),
    aspect: 0.5,
    ground: '#000000',
    raster: {
      values: map.gainsDbi.map((gainDbi) => Math.max(floorDbi, gainDbi)),
      columns: map.azimuthsDeg.length,
      scale: { label: 'Gain', unit: 'dBi', min: floorDbi, max: Math.max(max, floorDbi + 1) },
    },
  };
}
