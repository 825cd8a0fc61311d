// The scenario of a report, as tables for its appendix.
import type { Constellation } from '../../../studies/blocks/constellation.ts';
import { impactFields, type ImpactValues } from '../../../studies/impact/fields.ts';
import { type Table, tableOf } from '../../../studies/result.ts';
import { placeLabel, placesOf, placeText } from '../../../studies/schema/places.ts';

const OPTICAL_KEYS = ['instrument', 'brightness', 'darkSunElevationDeg'];
const COMMON_KEYS = ['site', 'constellation', 'startUtc'];

/** Those that the report used, but for the shells, which have a table of their own. */
export function inputTable(values: ImpactValues): Table {
  const isUsed = (key: string): boolean =>
    COMMON_KEYS.includes(key) ||
    (OPTICAL_KEYS.includes(key) ? values.hasOptical : values.bands.length > 0);
  const places = placesOf(impactFields, values).filter(
    (place) => isUsed(String(place.keys[0])) && place.keys[1] !== 'shells' && placeText(place),
  );
  return tableOf('Every input', places, {
    label: ['Input', '', placeLabel],
    value: ['Value', '', placeText],
  });
}

export function shellTable({ shells }: Constellation & { kind: 'shells' }): Table {
  return tableOf('Shells of the constellation', shells, {
    altitudeKm: ['Altitude', 'km', (shell) => shell.altitudeKm],
    inclinationDeg: ['Inclination', '°', (shell) => shell.inclinationDeg],
    eccentricity: ['Eccentricity', '', (shell) => shell.eccentricity],
    planes: ['Planes', '', (shell) => shell.planes],
    satellitesPerPlane: ['Satellites a plane', '', (shell) => shell.satellitesPerPlane],
    mag550: ['Magnitude at 550 km', '', (shell) => shell.mag550],
  });
}
