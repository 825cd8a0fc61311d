// A tabulated antenna pattern, as SCEPTer's files hold it: linear in decibels between the points.
import { atan2Deg, cosDeg, sinDeg } from '../angles.ts';
import { type Antenna, ON_AXIS, polarAntenna } from '../antennas/antenna.ts';
import { countAtOrBelow } from '../statistics.ts';

export interface PatternAxis {
  /** Never falling. An angle listed twice is a step, on which the later value holds. */
  anglesDeg: number[];
  wraps: boolean;
}

export interface PatternTable {
  layout: 'offAxis' | 'azEl' | 'thetaPhi';
  /** One for `offAxis`, else two. */
  axes: PatternAxis[];
  /** The last axis varies fastest. */
  gainsDbi: Float64Array;
  peakGainDbi: number;
}

/** The index of the point before an angle, plus the share of the way to the next. */
function placeOn({ anglesDeg, wraps }: PatternAxis, givenDeg: number): number {
  const last = anglesDeg.length - 1;
  const [firstDeg, periodDeg] = [anglesDeg[0], anglesDeg[last] - anglesDeg[0]];
  let angleDeg = givenDeg;
  if (wraps && (angleDeg < firstDeg || angleDeg > anglesDeg[last])) {
    angleDeg -= periodDeg * Math.floor((angleDeg - firstDeg) / periodDeg);
  }
  const index = countAtOrBelow(anglesDeg, angleDeg) - 1;
  if (index < 0 || index === last) return Math.max(0, index);
  return index + (angleDeg - anglesDeg[index]) / (anglesDeg[index + 1] - anglesDeg[index]);
}

function between(place: number, valueAt: (index: number) => number): number {
  const index = Math.floor(place);
  const value = valueAt(index);
  return place === index ? value : value + (place - index) * (valueAt(index + 1) - value);
}

/** The angles are those of the table's own layout. */
export function tableGainDbi(table: PatternTable, firstDeg: number, secondDeg = 0): number {
  const { axes, gainsDbi } = table;
  const row = placeOn(axes[0], firstDeg);
  if (axes.length === 1) return between(row, (index) => gainsDbi[index]);
  const column = placeOn(axes[1], secondDeg);
  const width = axes[1].anglesDeg.length;
  return between(row, (index) => between(column, (other) => gainsDbi[index * width + other]));
}

/** The angle around the axis is φ, which runs from x to y. */
export function antennaOfTable(table: PatternTable): Antenna {
  const facts = {
    peakGainDbi: table.peakGainDbi,
    peak: ON_AXIS,
    isSymmetric: table.layout === 'offAxis',
  };
  return polarAntenna((offAxisDeg, aroundDeg) => {
    if (table.layout !== 'azEl') {
      return tableGainDbi(table, offAxisDeg, aroundDeg > 180 ? aroundDeg - 360 : aroundDeg);
    }
    const x = sinDeg(offAxisDeg) * cosDeg(aroundDeg);
    const y = sinDeg(offAxisDeg) * sinDeg(aroundDeg);
    const z = cosDeg(offAxisDeg);
    return tableGainDbi(table, atan2Deg(x, z), atan2Deg(y, Math.sqrt(x * x + z * z)));
  }, facts);
}
