import { cosDeg, sinDeg } from '../angles.ts';
import { EARTH_RADIUS_KM } from '../constants.ts';
import { InputError, quote } from '../errors.ts';
import type { Vec3 } from '../vector.ts';

/** Longitude east, and the parallax constants ρ cos φ′ and ρ sin φ′ in Earth radii. */
export type ParallaxConstants = readonly [longitudeDeg: number, fromAxis: number, north: number];

/** A spacecraft or a roving observer has a code, but no place. */
export type ObservatoryList = Map<string, { name: string; place: ParallaxConstants | null }>;

export interface Observatory {
  name: string;
  earthFixedKm: Vec3;
}

/** The main survey sites, with the constants that the IAU Minor Planet Center publishes. */
const SURVEY_SITES: [code: string, name: string, ...place: ParallaxConstants][] = [
  ['500', 'The centre of the Earth', 0, 0, 0],
  ['X05', 'Rubin Observatory', 289.25058, 0.864981, -0.500958],
  ['I11', 'Gemini South', 289.26345, 0.86502, -0.500901],
  ['W84', 'DECam, Cerro Tololo', 289.19358, 0.865572, -0.499793],
  ['807', 'Cerro Tololo', 289.1941, 0.8656, -0.4998],
  ['304', 'Las Campanas', 289.298, 0.87559, -0.48217],
  ['309', 'Paranal', 289.59569, 0.909943, -0.414336],
  ['809', 'La Silla', 289.26626, 0.87344, -0.486052],
  ['F51', 'Pan-STARRS 1', 203.74409, 0.936241, 0.351543],
  ['F52', 'Pan-STARRS 2', 203.74409, 0.936239, 0.351545],
  ['T05', 'ATLAS, Haleakalā', 203.74299, 0.936235, 0.351547],
  ['T08', 'ATLAS, Mauna Loa', 204.42395, 0.94329, 0.332467],
  ['568', 'Maunakea', 204.5278, 0.94171, 0.33725],
  ['703', 'Catalina', 249.26736, 0.845315, 0.533213],
  ['G96', 'Mount Lemmon', 249.21128, 0.845111, 0.533614],
  ['695', 'Kitt Peak', 248.40533, 0.849504, 0.526425],
  ['I41', 'ZTF, Palomar', 243.14022, 0.836325, 0.546877],
  ['675', 'Palomar', 243.13746, 0.836357, 0.546831],
  ['413', 'Siding Spring', 149.06608, 0.855595, -0.516262],
  ['950', 'La Palma', 342.1176, 0.87764, 0.47847],
  ['000', 'Greenwich', 0, 0.62411, 0.77873],
];

export const BUILT_IN_OBSERVATORIES: ObservatoryList = new Map(
  SURVEY_SITES.map(([code, name, ...place]) => [code, { name, place }]),
);

export function findObservatory(typed: string, list = BUILT_IN_OBSERVATORIES): Observatory {
  const code = typed.trim().toUpperCase();
  const found = list.get(code);
  if (!found) {
    const advice =
      list === BUILT_IN_OBSERVATORIES
        ? `the built-in list (${[...list.keys()].join(', ')}). Give the Minor Planet Center's list of codes, or a latitude and longitude`
        : 'the list that was given';
    throw new InputError(`The observatory code ${quote(typed)} is not in ${advice}.`);
  }
  if (!found.place)
    throw new InputError(`${code} (${found.name}) has no fixed place on the Earth.`);
  const [longitudeDeg, fromAxis, north] = found.place;
  const fromAxisKm = EARTH_RADIUS_KM * fromAxis;
  return {
    name: `${found.name} (${code})`,
    earthFixedKm: [
      fromAxisKm * cosDeg(longitudeDeg),
      fromAxisKm * sinDeg(longitudeDeg),
      EARTH_RADIUS_KM * north,
    ],
  };
}
