// The beam-forming array of ITU-R M.2101. Angles are in the panel's frame: (0, 0) is broadside.
import { atan2Deg, cosDeg, DEG_PER_RAD, sinDeg, wrap180 } from '../angles.ts';
import { toDb } from '../decibels.ts';
import { requireCount, requireFinite, requirePositive, requireRange } from '../errors.ts';
import {
  type Antenna,
  ON_AXIS,
  panelAntenna,
  type PanelDirection,
  requirePanelDirection,
} from './antenna.ts';

export interface M2101Element {
  maxGainDbi: number;
  /** Am and SLA, both positive. */
  frontToBackDb: number;
  sideLobeLimitDb: number;
  azimuthBeamwidthDeg: number;
  elevationBeamwidthDeg: number;
  /** The factor of the parabolas: 12 in the Recommendation. */
  factor?: number;
}

export interface M2101Array {
  columns: number;
  rows: number;
  columnSpacingWavelengths: number;
  rowSpacingWavelengths: number;
  /** 1 in band, the default; 0 leaves the element's pattern, as for spurious emission. */
  correlation?: number;
}

/** Makes each element a fixed vertical stack. The array's row spacing is then that of the stacks. */
export interface M2101Subarray {
  rows: number;
  rowSpacingWavelengths: number;
  downtiltDeg: number;
}

export interface M2101Options {
  element: M2101Element;
  array?: M2101Array;
  subarray?: M2101Subarray;
}

export interface M2101Panel {
  elementGainDbi: (azimuthDeg: number, elevationDeg: number) => number;
  /**
   * The linear gain of the array over one element, unchecked, for inner loops. A direction is given
   * by two components of its unit vector: right = cos e sin a, and up = sin e.
   */
  arrayGain: (right: number, up: number, steerRight: number, steerUp: number) => number;
  gainDbi: (
    azimuthDeg: number,
    elevationDeg: number,
    steerAzimuthDeg: number,
    steerElevationDeg: number,
  ) => number;
}

const ONE_ELEMENT: M2101Array = {
  columns: 1,
  rows: 1,
  columnSpacingWavelengths: 0.5,
  rowSpacingWavelengths: 0.5,
};
const NO_STACK: M2101Subarray = { rows: 1, rowSpacingWavelengths: 0.5, downtiltDeg: 0 };

/** The power gain of `count` elements in a line, each `phaseCycles` behind the last. */
function lineArrayGain(count: number, phaseCycles: number): number {
  const phase = Math.PI * (phaseCycles - Math.round(phaseCycles));
  if (count === 1 || Math.abs(phase) < 1e-12) return count;
  const amplitude = Math.sin(count * phase) / Math.sin(phase);
  return (amplitude * amplitude) / count;
}

function checkPanel(element: M2101Element, array: M2101Array, subarray: M2101Subarray): void {
  requireFinite('maxGainDbi', element.maxGainDbi);
  requireRange('frontToBackDb', element.frontToBackDb, 0, Infinity);
  requireRange('sideLobeLimitDb', element.sideLobeLimitDb, 0, Infinity);
  requirePositive('azimuthBeamwidthDeg', element.azimuthBeamwidthDeg);
  requirePositive('elevationBeamwidthDeg', element.elevationBeamwidthDeg);
  requirePositive('factor', element.factor ?? 12);
  requireCount('columns', array.columns);
  requireCount('rows', array.rows);
  requirePositive('columnSpacingWavelengths', array.columnSpacingWavelengths);
  requirePositive('rowSpacingWavelengths', array.rowSpacingWavelengths);
  requireRange('correlation', array.correlation ?? 1, 0, 1);
  requireCount('subarray.rows', subarray.rows);
  requirePositive('subarray.rowSpacingWavelengths', subarray.rowSpacingWavelengths);
  requireRange('subarray.downtiltDeg', subarray.downtiltDeg, -90, 90);
}

/** A panel whose beam can be steered anew for each call. */
export function m2101Panel({
  element,
  array = ONE_ELEMENT,
  subarray = NO_STACK,
}: M2101Options): M2101Panel {
  checkPanel(element, array, subarray);
  const { maxGainDbi, frontToBackDb, sideLobeLimitDb, factor = 12 } = element;
  const { columns, rows, columnSpacingWavelengths, rowSpacingWavelengths, correlation = 1 } = array;
  const stackTilt = sinDeg(subarray.downtiltDeg);

  function elementGainDbi(azimuthDeg: number, elevationDeg: number): number {
    const sidewaysDb = factor * (wrap180(azimuthDeg) / element.azimuthBeamwidthDeg) ** 2;
    const verticalDb = factor * (elevationDeg / element.elevationBeamwidthDeg) ** 2;
    return maxGainDbi - Math.min(sidewaysDb + Math.min(verticalDb, sideLobeLimitDb), frontToBackDb);
  }

  function arrayGain(right: number, up: number, steerRight: number, steerUp: number): number {
    const coherent =
      lineArrayGain(columns, columnSpacingWavelengths * (right - steerRight)) *
      lineArrayGain(rows, rowSpacingWavelengths * (up - steerUp)) *
      lineArrayGain(subarray.rows, subarray.rowSpacingWavelengths * (up + stackTilt));
    return 1 - correlation + correlation * coherent;
  }

  return {
    elementGainDbi,
    arrayGain,
    gainDbi(azimuthDeg, elevationDeg, steerAzimuthDeg, steerElevationDeg) {
      requirePanelDirection(azimuthDeg, elevationDeg);
      requireFinite('steerAzimuthDeg', steerAzimuthDeg);
      requireRange('steerElevationDeg', steerElevationDeg, -90, 90);
      const right = cosDeg(elevationDeg) * sinDeg(azimuthDeg);
      const steerRight = cosDeg(steerElevationDeg) * sinDeg(steerAzimuthDeg);
      const gain = arrayGain(right, sinDeg(elevationDeg), steerRight, sinDeg(steerElevationDeg));
      return elementGainDbi(azimuthDeg, elevationDeg) + toDb(gain);
    },
  };
}

function climb(gainDbi: Antenna['panelGainDbi'], start: PanelDirection): PanelDirection {
  const levelOf = (at: PanelDirection): number => gainDbi(at.azimuthDeg, at.elevationDeg);
  let best = start;
  for (let stepDeg = 1; stepDeg > 1e-6;) {
    const { azimuthDeg, elevationDeg } = best;
    const higher = [-stepDeg, stepDeg]
      .flatMap((moveDeg) => [
        { azimuthDeg: azimuthDeg + moveDeg, elevationDeg },
        { azimuthDeg, elevationDeg: elevationDeg + moveDeg },
      ])
      .find((next) => Math.abs(next.elevationDeg) <= 90 && levelOf(next) > levelOf(best));
    if (higher) best = higher;
    else stepDeg /= 2;
  }
  return best;
}

/** The directions in front in which a line of elements adds up: the beam, and the lobes nearest to broadside. */
function lobeSines(steerSine: number, spacingWavelengths: number): number[] {
  const nearest = steerSine - Math.round(steerSine * spacingWavelengths) / spacingWavelengths;
  const lobes = [
    nearest,
    nearest - 1 / spacingWavelengths,
    nearest + 1 / spacingWavelengths,
    steerSine,
  ];
  return lobes.filter((sine) => Math.abs(sine) <= 1);
}

/** A panel with its beam steered one way. A downtilt is a negative elevation. */
export function m2101Antenna(options: M2101Options, steer: PanelDirection = ON_AXIS): Antenna {
  const panel = m2101Panel(options);
  const steeredDbi: Antenna['panelGainDbi'] = (azimuthDeg, elevationDeg) =>
    panel.gainDbi(azimuthDeg, elevationDeg, steer.azimuthDeg, steer.elevationDeg);

  // The element pulls the peak towards broadside, and can raise a grating lobe above the beam.
  const array = options.array ?? ONE_ELEMENT;
  const rights = lobeSines(
    cosDeg(steer.elevationDeg) * sinDeg(steer.azimuthDeg),
    array.columnSpacingWavelengths,
  );
  const ups = lobeSines(sinDeg(steer.elevationDeg), array.rowSpacingWavelengths);
  const lobes = rights.flatMap((right) =>
    ups.map((up) => ({
      azimuthDeg: atan2Deg(right, Math.sqrt(Math.max(0, 1 - right * right - up * up))),
      elevationDeg: Math.asin(up) * DEG_PER_RAD,
    })),
  );
  return [steer, ON_AXIS, ...lobes]
    .map((start) => panelAntenna(steeredDbi, climb(steeredDbi, start)))
    .reduce((best, other) => (other.peakGainDbi > best.peakGainDbi + 1e-9 ? other : best));
}
