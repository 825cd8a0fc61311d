import {
  choice,
  type ChoiceField,
  count,
  group,
  type Holding,
  quantity,
} from '../../schema/fields.ts';
import { detail, number } from '../../schema/number.ts';
import { peakGain } from './peak-gain.ts';

const beamwidthDeg = number('Beamwidth', 'The full width at half power.', '°', [0.001, 3.5, 180]);

function nearSideLobes(levelsDb: number[]): ChoiceField & Holding<number> {
  return choice({
    label: 'Near side lobes',
    help: 'Relative to the peak.',
    options: levelsDb.map((levelDb) => [levelDb, `−${-levelDb} dB`]),
    default: -20,
  });
}

export const SATELLITE_MODELS = {
  s1528: group({
    label: 'Satellite envelope, S.1528',
    help: 'A non-geostationary satellite, recommends 1.2.',
    fields: {
      peakGainDbi: peakGain(34),
      beamwidthDeg,
      nearSidelobeDb: nearSideLobes([-15, -20, -25, -30]),
      farSideLobeDbi: detail('Far side lobes', 'LF.', 'dBi', [-50, 0, 20]),
      axisRatio: detail(
        'Axis ratio',
        'z of an elliptical beam. The cut with the given beamwidth is used all round.',
        '',
        [1, 1, 100],
      ),
    },
  }),
  s1528Taylor: group({
    label: 'Satellite with Taylor lobes, S.1528',
    help: 'A non-geostationary satellite, recommends 1.4.',
    fields: {
      peakGainDbi: peakGain(34),
      sideLobeRatioDb: number(
        'Side-lobe ratio',
        'The peak over the first side lobe.',
        'dB',
        [1, 20, 80],
      ),
      radialSizeM: number(
        'Radial size',
        "The aperture's full width in the plane of 0° around the axis.",
        'm',
        [0.01, 0.6, 100],
      ),
      transverseSizeM: number(
        'Transverse size',
        'Its full width across that plane.',
        'm',
        [0.01, 0.6, 100],
      ),
      lobes: count({
        label: 'Lobes',
        help: 'l, the number of shaped lobes.',
        min: 1,
        max: 20,
        default: 4,
        advanced: true,
      }),
      farStartDeg: quantity({
        label: 'Constant gain from',
        help: 'Without it, the formula has a mirror image of the beam at 180°.',
        unit: '°',
        min: 1,
        max: 180,
        default: 90,
        whenEmpty: 'nowhere',
        advanced: true,
      }),
      farGainDbi: detail('Constant gain', 'From that angle on.', 'dBi', [-100, -20, 20]),
    },
  }),
  s672: group({
    label: 'Geostationary satellite, S.672',
    help: 'Annex 1, a circular beam.',
    fields: {
      peakGainDbi: peakGain(34),
      beamwidthDeg,
      nearSidelobeDb: nearSideLobes([-20, -25, -30]),
    },
  }),
  cosine: group({
    label: 'Steered flat array, cosine',
    help: 'The gain of a beam that is steered at the target, against the scan angle.',
    fields: {
      peakGainDbi: peakGain(34),
      exponent: number(
        'Exponent',
        'The gain falls as this power of the cosine.',
        '',
        [0, 1.35, 100],
      ),
    },
  }),
};
