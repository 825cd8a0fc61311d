import { specificAttenuations } from '../../physics/atmosphere/absorption.ts';
import { dryPressureHpa, refractivity } from '../../physics/atmosphere/air.ts';
import { DB_PER_NEPER } from '../../physics/atmosphere/airmass.ts';
import { type ProfileName, referenceProfile, TOP_KM } from '../../physics/atmosphere/profiles.ts';
import { groundDistanceKm, straightHeightKm } from '../../physics/atmosphere/ray.ts';
import { fromDb } from '../../physics/decibels.ts';
import { evenSteps } from '../../physics/interpolate.ts';
import { PROFILE_LABELS } from '../blocks/atmosphere.ts';
import { column, type Grid, type Table, tableOf } from '../result.ts';
import type { Sky } from './sky.ts';

/** Every so many shells of a ray is enough to draw it. */
const RAY_STRIDE = 8;

export function spectrumTable({ profile, siteHeightKm, frequenciesGHz, paths, own }: Sky): Table {
  const air = profile.airAt(siteHeightKm);
  const absorbing = { ...air, dryPressureHpa: dryPressureHpa(air) };
  const atSite = specificAttenuations(frequenciesGHz, absorbing);
  const table = tableOf('Spectrum', atSite, {
    frequencyGHz: ['Frequency', 'GHz', (_, row) => frequenciesGHz[row]],
    totalDbPerKm: [
      'Specific attenuation at the site',
      'dB per km',
      (one) => one.dryDbPerKm + one.wetDbPerKm,
    ],
    dryDbPerKm: ['By dry air', 'dB per km', (one) => one.dryDbPerKm],
    wetDbPerKm: ['By water vapour', 'dB per km', (one) => one.wetDbPerKm],
  });
  for (const [prefix, where, path] of [
    ['path', 'on the line of sight', own.path],
    ['zenith', 'at the zenith', paths[paths.length - 1]],
  ] as const) {
    const lossesDb = path.attenuationDb.slice(0, -1);
    Object.assign(table.columns, {
      [`${prefix}AttenuationDb`]: column(`Attenuation ${where}`, 'dB', lossesDb),
      [`${prefix}Opacity`]: column(
        `Opacity ${where}`,
        'Np',
        lossesDb.map((lossDb) => lossDb / DB_PER_NEPER),
      ),
      [`${prefix}TransmissionPercent`]: column(
        `Transmission ${where}`,
        '%',
        lossesDb.map((lossDb) => 100 * fromDb(-lossDb)),
      ),
      [`${prefix}BrightnessK`]: column(
        `Sky brightness ${where}`,
        'K',
        path.brightnessTemperatureK.slice(0, -1),
      ),
    });
  }
  return table;
}

export function elevationTable({ frequenciesGHz, elevationsDeg, paths }: Sky): Table {
  const own = frequenciesGHz.length;
  return tableOf('Against elevation', paths, {
    elevationDeg: ['Apparent elevation', '°', (_, row) => elevationsDeg[row]],
    geometricElevationDeg: [
      'Geometric elevation',
      '°',
      (path, row) => elevationsDeg[row] - path.refractionDeg,
    ],
    attenuationDb: ['Attenuation', 'dB', (path) => path.attenuationDb[own]],
    brightnessK: ['Sky brightness', 'K', (path) => path.brightnessTemperatureK[own]],
    refractionDeg: ['Refraction', '°', (path) => path.refractionDeg],
    pathLengthKm: ['Path in the air', 'km', (path) => path.pathLengthKm],
  });
}

export function rayTable({ siteHeightKm, own }: Sky): Table {
  const { heightsKm, centralAnglesRad } = own.ray;
  const last = heightsKm.length - 1;
  const points = [...heightsKm.keys()].filter(
    (point) => point % RAY_STRIDE === 0 || point === last,
  );
  return tableOf('The ray', points, {
    distanceKm: [
      'Distance along the ground',
      'km',
      (point) => groundDistanceKm(centralAnglesRad[point]),
    ],
    heightKm: ['Height of the ray', 'km', (point) => heightsKm[point]],
    straightHeightKm: [
      'Without refraction',
      'km',
      (point) => straightHeightKm(siteHeightKm, own.elevationDeg, centralAnglesRad[point]),
    ],
  });
}

/** The keys of the columns are a quantity and then the name of a profile, or "own". */
export function profileTable({ profile }: Sky, isScaled: boolean): Table {
  const heightsKm = [...evenSteps(0, 19.75, 80), ...evenSteps(20, TOP_KM, 161)];
  const table: Table = {
    label: 'Profiles',
    columns: { heightKm: column('Height', 'km', heightsKm) },
  };
  const profiles = Object.entries(PROFILE_LABELS).map(([id, label]) => ({
    id,
    label,
    of: referenceProfile(id as ProfileName),
  }));
  for (const { id, label, of } of isScaled
    ? [{ id: 'own', label: 'As scaled', of: profile }, ...profiles]
    : profiles) {
    const airs = heightsKm.map(of.airAt);
    Object.assign(table.columns, {
      [`temperatureK_${id}`]: column(
        label,
        'K',
        airs.map((air) => air.temperatureK),
      ),
      [`pressureHpa_${id}`]: column(
        label,
        'hPa',
        airs.map((air) => air.pressureHpa),
      ),
      [`waterVapourGm3_${id}`]: column(
        label,
        'g/m³',
        airs.map((air) => air.waterVapourGm3),
      ),
      [`refractivity_${id}`]: column(label, 'N-units', airs.map(refractivity)),
    });
  }
  return table;
}

export function skyGrids({ frequenciesGHz, paths }: Sky): Record<string, Grid> {
  const count = frequenciesGHz.length;
  const axes = [
    { label: 'elevations, as in their table', length: paths.length },
    { label: 'frequencies, as in the spectrum', length: count },
  ];
  const valuesOf = (key: 'attenuationDb' | 'brightnessTemperatureK'): Float64Array => {
    const values = new Float64Array(paths.length * count);
    paths.forEach((path, row) => values.set(path[key].subarray(0, count), row * count));
    return values;
  };
  return {
    attenuation: {
      label: 'Attenuation at every elevation and frequency',
      unit: 'dB',
      axes,
      values: valuesOf('attenuationDb'),
    },
    brightness: {
      label: 'Sky brightness at every elevation and frequency',
      unit: 'K',
      axes,
      values: valuesOf('brightnessTemperatureK'),
    },
  };
}
