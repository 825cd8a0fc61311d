// One face for every pattern, symmetric or not.
//
// A direction is given by its angle off the axis and its angle around it: 0° is the antenna's "up"
// and 90° its right, looking along the axis. Or by azimuth (right positive) and elevation (up
// positive), the axis being at (0, 0).
import { atan2Deg, cosDeg, sinDeg, wrap180, wrap360 } from '../angles.ts';
import { requireFinite, requirePositive, requireRange } from '../errors.ts';
import { angleOfFallDeg, gainDbi, type SymmetricPattern } from './pattern.ts';

export interface PanelDirection {
  azimuthDeg: number;
  elevationDeg: number;
}

export interface Antenna {
  peakGainDbi: number;
  /** Where the peak is: on the axis, unless the beam is tilted or steered. A ring's is at elevation 0. */
  peak: PanelDirection;
  /** Whether the angle around the axis makes no difference. */
  isSymmetric: boolean;
  /** Refuses an off-axis angle outside 0…180°. */
  gainDbi: (offAxisDeg: number, aroundDeg?: number) => number;
  /** Refuses an elevation beyond ±90°. */
  panelGainDbi: (azimuthDeg: number, elevationDeg: number) => number;
}

export const ON_AXIS: PanelDirection = { azimuthDeg: 0, elevationDeg: 0 };

export function panelDirectionOf(offAxisDeg: number, aroundDeg: number): PanelDirection {
  const forward = cosDeg(offAxisDeg);
  const right = sinDeg(offAxisDeg) * sinDeg(aroundDeg);
  const up = sinDeg(offAxisDeg) * cosDeg(aroundDeg);
  return {
    azimuthDeg: atan2Deg(right, forward),
    elevationDeg: atan2Deg(up, Math.sqrt(right * right + forward * forward)),
  };
}

export function requirePanelDirection(azimuthDeg: number, elevationDeg: number): void {
  requireFinite('azimuthDeg', azimuthDeg);
  requireRange('elevationDeg', elevationDeg, -90, 90);
}

/** From a gain given against the angles off and around the axis. */
export function polarAntenna(
  polarGainDbi: (offAxisDeg: number, aroundDeg: number) => number,
  facts: Pick<Antenna, 'peakGainDbi' | 'peak' | 'isSymmetric'>,
): Antenna {
  return {
    ...facts,
    gainDbi(offAxisDeg, aroundDeg = 0) {
      requireRange('offAxisDeg', offAxisDeg, 0, 180);
      requireFinite('aroundDeg', aroundDeg);
      return polarGainDbi(offAxisDeg, wrap360(aroundDeg));
    },
    panelGainDbi(azimuthDeg, elevationDeg) {
      requirePanelDirection(azimuthDeg, elevationDeg);
      const forward = cosDeg(elevationDeg) * cosDeg(azimuthDeg);
      const right = cosDeg(elevationDeg) * sinDeg(azimuthDeg);
      const up = sinDeg(elevationDeg);
      const offAxisDeg = atan2Deg(Math.sqrt(right * right + up * up), forward);
      // Rounding keeps 80° in a principal cut on its own side of a step at 80°.
      return polarGainDbi(Math.round(offAxisDeg * 1e11) / 1e11, wrap360(atan2Deg(right, up)));
    },
  };
}

export function symmetricAntenna(pattern: SymmetricPattern): Antenna {
  return polarAntenna((offAxisDeg) => gainDbi(pattern, offAxisDeg), {
    peakGainDbi: pattern.maxGainDbi,
    peak: ON_AXIS,
    isSymmetric: true,
  });
}

/** From a gain given against azimuth and elevation. */
export function panelAntenna(panelGainDbi: Antenna['panelGainDbi'], peak: PanelDirection): Antenna {
  return {
    peakGainDbi: panelGainDbi(peak.azimuthDeg, peak.elevationDeg),
    peak,
    isSymmetric: false,
    gainDbi(offAxisDeg, aroundDeg = 0) {
      requireRange('offAxisDeg', offAxisDeg, 0, 180);
      const { azimuthDeg, elevationDeg } = panelDirectionOf(offAxisDeg, aroundDeg);
      return panelGainDbi(azimuthDeg, elevationDeg);
    },
    panelGainDbi,
  };
}

export type CutPlane = 'azimuth' | 'elevation';

/**
 * The gain along a cut through the peak, against azimuth or elevation. An elevation cut goes on
 * past ±90° to the back of the antenna.
 */
export function cutThroughPeak(antenna: Antenna, plane: CutPlane): (angleDeg: number) => number {
  const { panelGainDbi, peak } = antenna;
  if (antenna.isSymmetric) return (angleDeg) => antenna.gainDbi(Math.abs(wrap180(angleDeg)));
  if (plane === 'azimuth') return (angleDeg) => panelGainDbi(angleDeg, peak.elevationDeg);
  return (angleDeg) => {
    const elevationDeg = wrap180(angleDeg);
    if (Math.abs(elevationDeg) <= 90) return panelGainDbi(peak.azimuthDeg, elevationDeg);
    return panelGainDbi(peak.azimuthDeg + 180, wrap180(180 - elevationDeg));
  };
}

/** The full width of the beam `dropDb` below its peak; null if the gain never falls so far. */
export function beamwidthDeg(antenna: Antenna, plane: CutPlane, dropDb = 3): number | null {
  requirePositive('dropDb', dropDb);
  const cut = cutThroughPeak(antenna, plane);
  const centreDeg =
    plane === 'azimuth' || antenna.isSymmetric
      ? antenna.peak.azimuthDeg
      : antenna.peak.elevationDeg;
  const [before, after] = [-1, 1].map((side) =>
    angleOfFallDeg((angleDeg) => cut(centreDeg + side * angleDeg), antenna.peakGainDbi - dropDb),
  );
  return before === null || after === null ? null : before + after;
}

/** The lesser of the two half-power widths; 360° for an antenna without a beam. */
export function narrowestBeamwidthDeg(antenna: Antenna): number {
  return Math.min(
    beamwidthDeg(antenna, 'azimuth') ?? 360,
    beamwidthDeg(antenna, 'elevation') ?? 360,
  );
}
