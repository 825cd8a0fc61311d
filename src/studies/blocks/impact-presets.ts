// The constellations of the literature on optical impact (Bassa et al. 2022, Hainaut 2026), under
// the codes that SatConAnalytic uses. Many have been refiled since.

/** A shell known by its total, which its planes need not divide. */
export type CountedShell = [
  count: number,
  planes: number,
  altitudeKm: number,
  inclinationDeg: number,
  mag550?: number,
];

export type CountedConstellation = [code: string, name: string, shells: CountedShell[]];

const AST_MAG_550 = 2;
const MIRROR_MAG_550 = -4;

// prettier-ignore
const SL1_OLD: CountedShell[] = [
  [1584, 72, 550, 53], [75, 10, 560, 81], [450, 12, 570, 70], [400, 16, 545, 74],
  [600, 32, 540, 54], [2493, 42, 336, 42], [2478, 42, 341, 48], [2547, 42, 346, 53],
];
// prettier-ignore
const SL1: CountedShell[] = [
  [1584, 72, 550, 53], [1584, 72, 540, 53.2], [720, 36, 570, 70], [348, 6, 560, 97.6],
  [172, 4, 560, 97.6], [2493, 42, 335.9, 42], [2478, 42, 340.8, 48], [2547, 42, 345.6, 53],
];
// prettier-ignore
const SL2: CountedShell[] = [
  [7178, 84, 328, 30], [7178, 84, 334, 40], [7178, 84, 345, 53], [2000, 40, 360, 96.9],
  [1998, 20, 373, 75], [4000, 40, 499, 53], [144, 12, 604, 148], [324, 18, 614, 116],
];
// prettier-ignore
const OW2_ORIGINAL: CountedShell[] = [
  [1764, 36, 1200, 87.9], [23_040, 128, 1200, 40], [23_040, 128, 1200, 55],
];
// prettier-ignore
const OW2: CountedShell[] = [[1764, 36, 1200, 87.9], [2304, 32, 1200, 40], [2304, 32, 1200, 55]];
// prettier-ignore
const GW: CountedShell[] = [
  [480, 8, 590, 85], [2000, 40, 600, 50], [3600, 60, 508, 55], [1728, 27, 1145, 30],
  [1728, 27, 1145, 40], [1728, 27, 1145, 50], [1728, 27, 1145, 60],
];
// prettier-ignore
const AK: CountedShell[] = [[784, 28, 590, 33], [1296, 36, 610, 42], [1156, 34, 630, 52]];
// prettier-ignore
const YESTERDAY: CountedShell[] = [[1110, 60, 1055, 70], [1110, 60, 1055, 60], [505, 50, 505, 60]];
// prettier-ignore
const APRIL_2022: CountedShell[] = [[1635, 72, 550, 53], [128, 36, 1200, 87.9]];
// prettier-ignore
const NOVEMBER_2024: CountedShell[] = [[5956, 72, 550, 53], [627, 36, 1200, 87.9]];
// prettier-ignore
const AST_243: CountedShell[] = [
  [60, 3, 725, 50], [60, 3, 730, 55], [60, 3, 735, 65], [63, 3, 740, 75],
];
// prettier-ignore
const AST_3000: CountedShell[] = [
  [600, 29, 550, 50], [600, 30, 600, 55], [600, 31, 650, 65], [600, 32, 700, 75],
  [600, 30, 750, 85],
];

// prettier-ignore
const E_SPACE_ORBITS: [altitudeKm: number, inclinationDeg: number][] = [
  [552, 24], [556, 27], [559, 30], [563, 33], [556, 36], [570, 39], [574, 42], [577, 45], [581, 48],
  [584, 51], [588, 54], [592, 57], [595, 60], [599, 63], [602, 66], [606, 69], [610, 72], [613, 75],
  [617, 78], [617, 81], [620, 84], [624, 87], [628, 90], [631, 93], [635, 96], [638, 98],
];
const ESP: CountedShell[] = [
  [360, 1, 550, 0],
  ...E_SPACE_ORBITS.map((orbit): CountedShell => [12_960, 36, ...orbit]),
  [3, 1, 528, 97.5],
];

const SLOW = [...SL1, ...SL2, ...OW2];
const SLOWGWAK = [...YESTERDAY, ...SLOW, ...GW, ...AK];

function shining(mag550: number, shells: CountedShell[]): CountedShell[] {
  return shells.map(([count, planes, altitudeKm, inclinationDeg]) => [
    count,
    planes,
    altitudeKm,
    inclinationDeg,
    mag550,
  ]);
}

function mirrors(count: number): CountedShell[] {
  return [
    [0.4 * count, 50, 600, 55, MIRROR_MAG_550],
    [0.3 * count, 50, 625, 55, MIRROR_MAG_550],
    [0.3 * count, 50, 650, 55, MIRROR_MAG_550],
  ];
}

export const IMPACT_GROUPS: CountedConstellation[] = [
  ['SLOWGWAK', 'SLOWGWAK: Starlink, OneWeb, Guowang, Kuiper', SLOWGWAK],
  ['SLOW', 'SLOW: Starlink and OneWeb', SLOW],
  ['SL', 'SL: Starlink Gen 1 and 2', [...SL1, ...SL2]],
  ['OW', 'OW: OneWeb', OW2],
  ['TODAY', 'TODAY: all satellites of April 2022', [...YESTERDAY, ...APRIL_2022]],
  ['ALL', 'ALL: SLOWGWAK and E-Space', [...SLOWGWAK, ...ESP]],
];

export const IMPACT_CONSTELLATIONS: CountedConstellation[] = [
  ['SL1old', 'Starlink Gen 1, early', SL1_OLD],
  ['SL1', 'Starlink Gen 1, 2020', SL1],
  ['SL2', 'Starlink Gen 2, 2020', SL2],
  ['OW1', 'OneWeb Gen 1, with spares', [[648, 12, 1200, 87.9]]],
  ['OW2o', 'OneWeb phase 2, original', OW2_ORIGINAL],
  ['OW2r', 'OneWeb phase 2, 2021', OW2],
  ['GW', 'Guowang', GW],
  ['AK', 'Amazon Kuiper', AK],
  ['GS', 'Galaxy Space, orbit guessed', [[1000, 100, 500, 45]]],
  ['HWS', 'Hanwha, orbit guessed', [[2000, 20, 500, 45]]],
  ['LGC', 'Lynk, orbit guessed', [[2000, 20, 500, 45]]],
  ['ESP', 'E-Space', ESP],
  ['YESTERDAY', 'Stand-in for the satellites of 2020', YESTERDAY],
  ['TODAYconst', 'Starlink and OneWeb, April 2022', APRIL_2022],
  ['TODAY2024', 'Starlink and OneWeb, November 2024', NOVEMBER_2024],
  ['AST-243', 'AST-like, first phase', shining(AST_MAG_550, AST_243)],
  ['AST-3000', 'AST-like, large', shining(AST_MAG_550, AST_3000)],
  ['ReflectOrbital_2027', 'Reflect Orbital mirrors, 2027', [[36, 36, 600, 55, MIRROR_MAG_550]]],
  ['ReflectOrbital_2030', 'Reflect Orbital mirrors, 2030', mirrors(5000)],
  ['ReflectOrbital_2035', 'Reflect Orbital mirrors, 2035', mirrors(50_000)],
];
