import { formatNumber } from '../../../formats/number-text.ts';
import { displayFloorDbi } from '../../../studies/blocks/antenna-models/preview.ts';
import type { GainMap } from '../../../studies/patterns/gain-map.ts';
import { rangeOf } from '../../figures/colors.ts';
import type { Axis, FlatPicture } from '../../figures/flat-picture.ts';

/** Among angles that rise evenly. */
export function nearestIndex(anglesDeg: number[], angleDeg: number): number {
  const index = Math.round((angleDeg - anglesDeg[0]) / (anglesDeg[1] - anglesDeg[0]));
  return Math.max(0, Math.min(anglesDeg.length - 1, index));
}

/** The first and last angles lie in the middle of their pixels. */
function axisOf(anglesDeg: number[], mostTicks: number, label?: string): Axis {
  const [firstDeg, lastDeg] = [anglesDeg[0], anglesDeg[anglesDeg.length - 1]];
  const marginDeg = (anglesDeg[1] - firstDeg) / 2;
  const leastDeg = (lastDeg - firstDeg) / mostTicks;
  const decade = 10 ** Math.floor(Math.log10(leastDeg));
  const steps = leastDeg > 10 ? [15, 30, 45] : [1, 2, 5, 10].map((factor) => factor * decade);
  const stepDeg = steps.find((step) => step >= leastDeg) ?? 90;
  const ticks: Axis['ticks'] = [];
  for (let tick = Math.ceil(firstDeg / stepDeg); tick * stepDeg <= lastDeg; tick++) {
    ticks.push([tick * stepDeg, `${formatNumber(tick * stepDeg, 7)}°`]);
  }
  return { from: firstDeg - marginDeg, to: lastDeg + marginDeg, ticks, label };
}

export function gainPicture(map: GainMap): FlatPicture {
  const { min, max } = rangeOf(map.gainsDbi);
  const floorDbi = Math.max(min, displayFloorDbi(map.peakGainDbi));
  return {
    x: axisOf(map.azimuthsDeg, 8, 'Azimuth'),
    y: axisOf(map.elevationsDeg, 6),
    aspect: 0.5,
    ground: '#000000',
    raster: {
      values: map.gainsDbi.map((gainDbi) => Math.max(floorDbi, gainDbi)),
      columns: map.azimuthsDeg.length,
      scale: { label: 'Gain', unit: 'dBi', min: floorDbi, max: Math.max(max, floorDbi + 1) },
    },
  };
}
