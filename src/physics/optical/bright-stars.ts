// Named stars to magnitude 2.5, by which to find one's way on a map. From the Hipparcos catalogue
// (ESA 1997), at J2000.
import { atan2Deg, cosDeg, sinDeg } from '../angles.ts';
import { meanObliquityDeg } from '../sky/precession.ts';
import type { Direction } from '../sky/site.ts';
import { bodyDirection, clampToUnit } from './sphere.ts';

const STARS: [name: string, raDeg: number, decDeg: number, magnitude: number][] = [
  ['Sirius', 101.29, -16.72, -1.4],
  ['Canopus', 95.99, -52.7, -0.6],
  ['Arcturus', 213.92, 19.18, -0.1],
  ['Rigil Kentaurus', 219.9, -60.83, -0],
  ['Vega', 279.23, 38.78, 0],
  ['Capella', 79.17, 46, 0.1],
  ['Rigel', 78.63, -8.2, 0.2],
  ['Procyon', 114.83, 5.22, 0.4],
  ['Achernar', 24.43, -57.24, 0.5],
  ['Betelgeuse', 88.79, 7.41, 0.5],
  ['Hadar', 210.96, -60.37, 0.6],
  ['Altair', 297.7, 8.87, 0.8],
  ['Acrux', 186.65, -63.1, 0.8],
  ['Aldebaran', 68.98, 16.51, 0.9],
  ['Spica', 201.3, -11.16, 1],
  ['Antares', 247.35, -26.43, 1.1],
  ['Pollux', 116.33, 28.03, 1.2],
  ['Fomalhaut', 344.41, -29.62, 1.2],
  ['Deneb', 310.36, 45.28, 1.2],
  ['Mimosa', 191.93, -59.69, 1.2],
  ['Regulus', 152.09, 11.97, 1.4],
  ['Adhara', 104.66, -28.97, 1.5],
  ['Castor', 113.65, 31.89, 1.6],
  ['Gacrux', 187.79, -57.11, 1.6],
  ['Shaula', 263.4, -37.1, 1.6],
  ['Bellatrix', 81.28, 6.35, 1.6],
  ['Elnath', 81.57, 28.61, 1.6],
  ['Miaplacidus', 138.3, -69.72, 1.7],
  ['Alnilam', 84.05, -1.2, 1.7],
  ['Alnair', 332.06, -46.96, 1.7],
  ['Alnitak', 85.19, -1.94, 1.7],
  ['Alioth', 193.51, 55.96, 1.8],
  ['Kaus Australis', 276.04, -34.38, 1.8],
  ['Mirfak', 51.08, 49.86, 1.8],
  ['Dubhe', 165.93, 61.75, 1.8],
  ['Wezen', 107.1, -26.39, 1.8],
  ['Alkaid', 206.89, 49.31, 1.9],
  ['Avior', 125.63, -59.51, 1.9],
  ['Menkalinan', 89.88, 44.95, 1.9],
  ['Atria', 252.17, -69.03, 1.9],
  ['Alhena', 99.43, 16.4, 1.9],
  ['Peacock', 306.41, -56.74, 1.9],
  ['Polaris', 37.95, 89.26, 2],
  ['Mirzam', 95.67, -17.96, 2],
  ['Alphard', 141.9, -8.66, 2],
  ['Algieba', 154.99, 19.84, 2],
  ['Hamal', 31.79, 23.46, 2],
  ['Diphda', 10.9, -17.99, 2],
  ['Nunki', 283.82, -26.3, 2],
  ['Menkent', 211.67, -36.37, 2.1],
  ['Alpheratz', 2.1, 29.09, 2.1],
  ['Kochab', 222.68, 74.16, 2.1],
  ['Mirach', 17.43, 35.62, 2.1],
  ['Saiph', 86.94, -9.67, 2.1],
  ['Rasalhague', 263.73, 12.56, 2.1],
  ['Algol', 47.04, 40.96, 2.1],
  ['Almach', 30.97, 42.33, 2.1],
  ['Denebola', 177.26, 14.57, 2.1],
  ['Naos', 120.9, -40, 2.2],
  ['Alphecca', 233.67, 26.71, 2.2],
  ['Mizar', 200.98, 54.93, 2.2],
  ['Sadr', 305.56, 40.26, 2.2],
  ['Suhail', 137, -43.43, 2.2],
  ['Eltanin', 269.15, 51.49, 2.2],
  ['Schedar', 10.13, 56.54, 2.2],
  ['Mintaka', 83, -0.3, 2.2],
  ['Caph', 2.29, 59.15, 2.3],
  ['Merak', 165.46, 56.38, 2.3],
  ['Izar', 221.25, 27.07, 2.4],
  ['Enif', 326.05, 9.88, 2.4],
  ['Ankaa', 6.57, -42.31, 2.4],
  ['Phecda', 178.46, 53.69, 2.4],
  ['Sabik', 257.59, -15.72, 2.4],
  ['Scheat', 345.94, 28.08, 2.4],
  ['Alderamin', 319.64, 62.59, 2.5],
  ['Markab', 346.19, 15.21, 2.5],
];

export interface Star extends Direction {
  name: string;
  magnitude: number;
}

/** Those above the horizon. Precession is left out. */
export function brightStars(latitudeDeg: number, siderealDeg: number): Star[] {
  return STARS.map(([name, raDeg, declinationDeg, magnitude]) => ({
    name,
    magnitude,
    ...bodyDirection(latitudeDeg, { hourAngleDeg: siderealDeg - raDeg, declinationDeg }),
  })).filter(({ elevationDeg }) => elevationDeg > 0);
}

/** The Sun has each declination twice a year. This is for the time between December and June. */
export function northboundSunRaDeg(declinationDeg: number): number {
  const obliquityDeg = meanObliquityDeg(0);
  const sine = clampToUnit(sinDeg(declinationDeg) / sinDeg(obliquityDeg));
  return atan2Deg(sine * cosDeg(obliquityDeg), Math.sqrt(1 - sine * sine));
}
