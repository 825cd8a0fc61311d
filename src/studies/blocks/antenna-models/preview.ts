import { cutThroughPeak, narrowestBeamwidthDeg } from '../../../physics/antennas/antenna.ts';
import type { Field } from '../../schema/fields.ts';
import { walk } from '../../schema/walk.ts';
import { type AntennaModel, type AntennaModelField, antennaOf } from '../antenna-model.ts';

export interface PatternPreview {
  peakGainDbi: number;
  beamwidthDeg: number;
  /** If so, there is one cut, for a logarithmic axis; otherwise one in azimuth and one in elevation. */
  isSymmetric: boolean;
  cuts: { angleDeg: number; gainDbi: number }[][];
  ticksDeg: number[];
}

const POINT_COUNT = 361;

/** True nulls are drawn at this level. */
export function displayFloorDbi(peakGainDbi: number): number {
  return Math.min(-40, 10 * Math.floor(peakGainDbi / 10) - 40);
}

/** The frequency that a study gives to one of the antennas in its scenario. */
export function frequencyOfModelMHz(
  root: Field,
  scenario: object,
  model: AntennaModel,
  path: string,
): number {
  let frequencyMHz = NaN;
  walk(root, scenario, (field, value) => {
    if (value !== model || !('frequencyMHzOf' in field)) return;
    frequencyMHz = (field as AntennaModelField).frequencyMHzOf(scenario as never, path);
  });
  return frequencyMHz;
}

export function previewOf(model: AntennaModel, frequencyMHz: number): PatternPreview {
  const antenna = antennaOf(model, frequencyMHz);
  const { peakGainDbi, isSymmetric } = antenna;
  const beamwidthDeg = narrowestBeamwidthDeg(antenna);
  const firstDeg = Math.min(1, 10 ** Math.floor(Math.log10(beamwidthDeg / 4)));
  const anglesDeg = Array.from({ length: POINT_COUNT }, (_, index) => {
    const share = index / (POINT_COUNT - 1);
    return isSymmetric ? 180 * (firstDeg / 180) ** (1 - share) : 360 * share - 180;
  });
  const cuts = isSymmetric
    ? [antenna.gainDbi]
    : [cutThroughPeak(antenna, 'azimuth'), cutThroughPeak(antenna, 'elevation')];
  const floorDbi = displayFloorDbi(peakGainDbi);
  return {
    peakGainDbi,
    beamwidthDeg,
    isSymmetric,
    cuts: cuts.map((cut) =>
      anglesDeg.map((angleDeg) => ({ angleDeg, gainDbi: Math.max(floorDbi, cut(angleDeg)) })),
    ),
    ticksDeg: isSymmetric
      ? [0.001, 0.01, 0.1, 1, 10, 100].filter((tick) => tick >= firstDeg)
      : [-180, -90, 0, 90, 180],
  };
}
