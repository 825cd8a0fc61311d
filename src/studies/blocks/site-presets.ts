// Positions are from astropy's site list, and for Lovell, Onsala, Westerbork, ATCA and NOEMA from
// casacore's observatory table. Some heights are above sea level: up to 100 m off the ellipsoid's.
import type { Preset } from '../schema/fields.ts';

type Row = [
  id: string,
  name: string,
  latDeg: number,
  lonDeg: number,
  heightM: number,
  dishM?: number,
];

/** Diameters are the commonly quoted ones; FAST's is its lit aperture. */
const RADIO: Row[] = [
  ['effelsberg', 'Effelsberg', 50.52484, 6.88362, 417, 100],
  ['gbt', 'Green Bank Telescope', 38.43306, -79.83972, 807, 100],
  ['fast', 'FAST', 25.65295, 106.85667, 1109, 300],
  ['parkes', 'Parkes (Murriyang)', -32.99841, 148.26351, 415, 64],
  ['lovell', 'Lovell, Jodrell Bank', 53.23625, -2.30715, 86, 76],
  ['sardinia', 'Sardinia Radio Telescope', 39.49307, 9.24515, 672, 64],
  ['medicina', 'Medicina', 44.5205, 11.6469, 25, 32],
  ['onsala', 'Onsala', 57.39306, 11.91778, 5, 25],
  ['westerbork', 'Westerbork', 52.91472, 6.60333, 19, 25],
  ['vla', 'Very Large Array', 34.07875, -107.61828, 2124, 25],
  ['meerkat', 'MeerKAT (SKA-Mid site)', -30.71106, 21.44389, 1087, 13.5],
  ['askap', 'ASKAP', -26.697, 116.63142, 361, 12],
  ['atca', 'ATCA', -30.31278, 149.55028, 209, 22],
  ['gmrt', 'GMRT', 19.093, 74.05656, 497, 45],
  ['alma', 'ALMA', -23.029, -67.755, 5000, 12],
  ['noema', 'NOEMA', 44.63389, 5.90792, 2549, 15],
  ['ata', 'Allen Telescope Array, Hat Creek', 40.8175, -121.47333, 986, 6.1],
  ['lofar', 'LOFAR core', 52.91512, 6.86983, 49],
  ['mwa', 'Murchison Widefield Array', -26.70332, 116.67082, 378],
  ['chime', 'CHIME', 49.32071, -119.62368, 555],
];

const OPTICAL: Row[] = [
  ['rubin', 'Rubin Observatory', -30.24463, -70.74942, 2663],
  ['vlt', 'VLT, Paranal', -24.62744, -70.40499, 2669],
  ['la-silla', 'La Silla', -29.25667, -70.73, 2347],
  ['blanco', 'Blanco, Cerro Tololo', -30.16528, -70.815, 2215],
  ['keck', 'Keck, Maunakea', 19.82833, -155.47833, 4160],
  ['subaru', 'Subaru, Maunakea', 19.82556, -155.47611, 4139],
  ['gtc', 'GTC, La Palma', 28.75833, -17.88, 2327],
  ['mayall', 'Mayall, Kitt Peak', 31.96333, -111.6, 2120],
  ['hale', 'Hale, Palomar', 33.356, -116.863, 1706],
  ['salt', 'SALT, Sutherland', -32.37582, 20.81081, 1798],
  ['aat', 'AAT, Siding Spring', -31.27704, 149.06609, 1164],
];

function presets(section: string, rows: Row[]): Preset[] {
  return rows.map(([id, name, latitudeDeg, longitudeDeg, heightM, diameterM]) => ({
    id,
    label: name,
    section,
    values: { name, latitudeDeg, longitudeDeg, heightM, horizon: null },
    related: diameterM === undefined ? undefined : { antenna: { diameterM } },
  }));
}

export const SITE_PRESETS: Preset[] = [...presets('Radio', RADIO), ...presets('Optical', OPTICAL)];
