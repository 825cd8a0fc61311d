import { type Antenna, narrowestBeamwidthDeg, ON_AXIS } from '../../physics/antennas/antenna.ts';
import { evenSteps } from '../../physics/interpolate.ts';
import { antennaAt, type PatternsValues } from './fields.ts';

export interface MapQuestion {
  index: number;
  extent: 'sphere' | 'beam';
}

export interface GainMap {
  azimuthsDeg: number[];
  elevationsDeg: number[];
  /** A row for each elevation, from the lowest. */
  gainsDbi: Float64Array;
  peakGainDbi: number;
}

/** A map of the beam reaches this many half-power widths above and below the peak. */
const BEAM_MAP_WIDTHS = 3;
const SHOWN_ROWS = 241;

/** Twice as wide as it is high: the whole sphere at a half-height of 90°, or else a part around the peak. */
export function gainMapOf(antenna: Antenna, halfHeightDeg: number, rows: number): GainMap {
  const centre = halfHeightDeg < 90 ? antenna.peak : ON_AXIS;
  const middleDeg = Math.max(halfHeightDeg - 90, Math.min(90 - halfHeightDeg, centre.elevationDeg));
  const elevationsDeg = evenSteps(
    Math.max(-90, middleDeg - halfHeightDeg),
    Math.min(90, middleDeg + halfHeightDeg),
    rows,
  );
  const azimuthsDeg = evenSteps(
    centre.azimuthDeg - 2 * halfHeightDeg,
    centre.azimuthDeg + 2 * halfHeightDeg,
    2 * rows - 1,
  );
  const gainsDbi = new Float64Array(rows * azimuthsDeg.length);
  let at = 0;
  for (const elevationDeg of elevationsDeg) {
    for (const azimuthDeg of azimuthsDeg)
      gainsDbi[at++] = antenna.panelGainDbi(azimuthDeg, elevationDeg);
  }
  return { azimuthsDeg, elevationsDeg, gainsDbi, peakGainDbi: antenna.peakGainDbi };
}

export function gainMap({ index, extent }: MapQuestion, values: PatternsValues): Promise<GainMap> {
  const antenna = antennaAt(values, index);
  const halfHeightDeg =
    extent === 'beam' ? Math.min(90, BEAM_MAP_WIDTHS * narrowestBeamwidthDeg(antenna)) : 90;
  return Promise.resolve(gainMapOf(antenna, halfHeightDeg, SHOWN_ROWS));
}
