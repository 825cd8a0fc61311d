// Filed systems, from J. McDowell's list of large constellations (February 2026), Bassa et al.
// (2022) and Wikipedia. None was checked against the filings themselves.
import { mag550OfMag1000 } from '../../physics/optical/magnitude.ts';
import type { Shell } from '../../physics/orbits/walker.ts';
import type { Preset } from '../schema/fields.ts';
import {
  type CountedConstellation,
  type CountedShell,
  IMPACT_CONSTELLATIONS,
  IMPACT_GROUPS,
} from './impact-presets.ts';

type Row = [
  planes: number,
  perPlane: number,
  altitudeKm: number,
  inclinationDeg: number,
  more?: Partial<Shell> & { mag550?: number },
];

/** Filings seldom state the phasing. A step of the golden ratio spreads a shell evenly. */
const GOLDEN_STEP = 0.382;

export function goldenPhasing(planes: number): number {
  return Math.round(GOLDEN_STEP * planes);
}

/** Polar shells whose planes span half the equator. */
const STAR = { raanSpreadDeg: 180 };

function shellPreset(section: string, id: string, name: string, rows: Row[]): Preset {
  const shells: Shell[] = rows.map(
    ([planes, satellitesPerPlane, altitudeKm, inclinationDeg, more]) => ({
      altitudeKm,
      inclinationDeg,
      planes,
      satellitesPerPlane,
      phasing: goldenPhasing(planes),
      ...more,
    }),
  );
  const total = rows.reduce((count, [planes, perPlane]) => count + planes * perPlane, 0);
  return {
    id,
    section,
    label: `${name} (${total.toLocaleString('en')})`,
    values: { name, shells },
  };
}

/**
 * Planes are equally filled here. Where they do not divide the total, the total is kept and the
 * next number of planes that does divide it is taken.
 */
function evenPlanes(count: number, planes: number): number {
  let even = Math.min(planes, count);
  while (count % even !== 0) even++;
  return even;
}

function countedRow([count, planes, altitudeKm, inclinationDeg, mag550]: CountedShell): Row {
  const even = evenPlanes(count, planes);
  return [even, count / even, altitudeKm, inclinationDeg, mag550 === undefined ? {} : { mag550 }];
}

export function countedPreset(section: string, [id, name, shells]: CountedConstellation): Preset {
  return shellPreset(section, id, name, shells.map(countedRow));
}

/** Mean magnitudes at 1000 km (Mallama et al. 2023; arXiv:2502.03651, 2505.07194, 2505.05820). */
export const MEASURED_MAG_550 = {
  starlinkMini: measured(7.87),
  starlinkDirectToCell: measured(6.47),
  starlinkDirectToCellEarly: measured(5.5),
  qianfan: measured(5.24),
  blueBird: measured(3.84),
};

function measured(mag1000: number): number {
  return Number(mag550OfMag1000(mag1000).toFixed(2));
}

/** Counted in May and February 2026. Their planes are guesses. */
const FLYING: CountedConstellation[] = [
  [
    'starlink-dtc',
    'Starlink direct-to-cell, 2026',
    [
      [329, 24, 360, 43, MEASURED_MAG_550.starlinkDirectToCell],
      [311, 24, 360, 53, MEASURED_MAG_550.starlinkDirectToCell],
    ],
  ],
  ['qianfan-2026', 'Qianfan, 2026', [[108, 6, 1069, 89, MEASURED_MAG_550.qianfan]]],
];

const broadband = (id: string, name: string, rows: Row[]): Preset =>
  shellPreset('Communications', id, name, rows);
const navigation = (id: string, name: string, rows: Row[]): Preset =>
  shellPreset('Navigation', id, name, rows);

export const CONSTELLATION_PRESETS: Preset[] = [
  broadband('starlink-gen1', 'Starlink Gen 1', [
    [72, 22, 550, 53, { phasing: 17 }],
    [72, 22, 540, 53.2, { phasing: 17, raanOffsetDeg: 2.5 }],
    [36, 20, 570, 70, { phasing: 11 }],
    [6, 58, 560, 97.6, { phasing: 1 }],
    [4, 43, 560, 97.6, { phasing: 1, raanOffsetDeg: 15 }],
  ]),
  broadband('starlink-gen2-approved', 'Starlink Gen 2, approved 2022', [
    [28, 120, 523, 43],
    [28, 120, 525, 53],
  ]),
  broadband('starlink-gen2-2022', 'Starlink Gen 2, filed 2022', [
    [48, 110, 340, 53],
    [48, 110, 345, 46],
    [48, 110, 350, 38],
    [30, 120, 360, 96.9],
    [28, 120, 525, 53],
    [28, 120, 530, 43],
    [28, 120, 535, 33],
    [12, 12, 604, 148],
    [18, 18, 614, 115.7],
  ]),
  broadband('starlink-gen2-2024', 'Starlink Gen 2, modified 2024', [
    [56, 120, 480, 53],
    [56, 120, 485, 43],
    [28, 120, 475, 32],
    [72, 42, 340, 53],
    [72, 42, 345, 48],
    [72, 42, 355, 43],
    [72, 42, 350, 38],
    [30, 32, 360, 96.9],
    [12, 11, 604, 148, { raanOffsetDeg: 15 }],
    [12, 12, 604, 148],
    [18, 18, 614, 115.7],
  ]),
  broadband('oneweb-720', 'OneWeb, first filing', [[18, 40, 1200, 87.9, { ...STAR, phasing: 9 }]]),
  broadband('oneweb-gen1', 'OneWeb Gen 1', [[12, 49, 1200, 87.9, STAR]]),
  broadband('oneweb-phase2', 'OneWeb phase 2', [
    [36, 49, 1200, 87.9, STAR],
    [32, 72, 1200, 40],
    [32, 72, 1200, 55],
  ]),
  broadband('amazon-leo-2020', 'Amazon Leo, filed 2020', [
    [34, 34, 630, 51.9],
    [36, 36, 610, 42],
    [28, 28, 590, 33],
  ]),
  broadband('amazon-leo-modified', 'Amazon Leo, modified', [
    [289, 4, 629, 51.9],
    [1292, 1, 610, 42],
    [782, 1, 590, 33],
    [2, 1, 590, 30],
  ]),
  broadband('amazon-leo-gen2', 'Amazon Leo Gen 2', [
    [780, 1, 590, 33],
    [1280, 1, 610, 42],
    [288, 4, 630, 51.9],
    [4, 38, 600, 82],
    [40, 20, 620, 66],
    [170, 2, 650, 80],
  ]),
  broadband('guowang', 'Guowang, filed', [
    [16, 30, 590, 85],
    [40, 50, 600, 50],
    [60, 60, 508, 55],
    [48, 36, 1145, 30],
    [48, 36, 1145, 40],
    [48, 36, 1145, 50],
    [48, 36, 1145, 60],
  ]),
  broadband('guowang-launching', 'Guowang, being launched', [
    [16, 30, 1110, 86.5],
    [16, 30, 1168, 86.5],
  ]),
  broadband('lightspeed', 'Telesat Lightspeed', [
    [13, 12, 1335, 72.9],
    [6, 18, 1325, 48.9],
    [4, 9, 1315, 31],
  ]),
  broadband('terawave', 'TeraWave, low shells', [
    [12, 60, 520, 82.5],
    [52, 60, 530, 58],
    [24, 60, 540, 36],
  ]),
  broadband('honghu-3', 'Honghu-3', [
    [20, 100, 340, 48],
    [20, 100, 350, 45],
    [36, 50, 470, 50],
    [36, 50, 475, 55],
    [24, 50, 540, 60],
    [24, 50, 550, 60],
  ]),
  broadband('iridium-next', 'Iridium NEXT', [[6, 11, 780, 86.4, { ...STAR, phasing: 3 }]]),
  ...FLYING.map((one) => countedPreset('Communications', one)),
  navigation('gps', 'GPS', [[6, 4, 20_180, 55]]),
  navigation('glonass', 'GLONASS', [[3, 8, 19_130, 64.8]]),
  navigation('galileo', 'Galileo', [[3, 8, 23_222, 56]]),
  navigation('beidou-meo', 'BeiDou, medium orbit', [[3, 8, 21_150, 55]]),
  ...IMPACT_GROUPS.map((one) => countedPreset('Optical impact studies: groups', one)),
  ...IMPACT_CONSTELLATIONS.map((one) => countedPreset('Optical impact studies', one)),
];
