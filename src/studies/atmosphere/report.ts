import { formatNumber } from '../../formats/number-text.ts';
import { humidityOf } from '../../physics/atmosphere/air.ts';
import { DB_PER_NEPER } from '../../physics/atmosphere/airmass.ts';
import { precipitableWaterMm } from '../../physics/atmosphere/water.ts';
import { fromDb } from '../../physics/decibels.ts';
import { describeAir } from '../blocks/atmosphere.ts';
import type { Figure, Report } from '../result.ts';
import type { AtmosphereStudyValues } from './fields.ts';
import { type Sky, skyOf } from './sky.ts';
import { elevationTable, profileTable, rayTable, skyGrids, spectrumTable } from './tables.ts';

function figuresOf({
  profile,
  siteHeightKm,
  frequenciesGHz,
  paths,
  own,
}: Sky): Record<string, Figure & { value: number }> {
  const last = frequenciesGHz.length;
  const lossDb = own.path.attenuationDb[last];
  const air = profile.airAt(siteHeightKm);
  const { refractionDeg } = own.path;
  return {
    attenuationDb: { label: 'Attenuation', unit: 'dB', value: lossDb },
    transmissionPercent: { label: 'Transmission', unit: '%', value: 100 * fromDb(-lossDb) },
    brightnessK: {
      label: 'Sky brightness',
      unit: 'K',
      value: own.path.brightnessTemperatureK[last],
      note: 'with the cosmic background',
    },
    refractionDeg: { label: 'Refraction', unit: '°', value: refractionDeg },
    apparentElevationDeg: { label: 'Apparent elevation', unit: '°', value: own.elevationDeg },
    geometricElevationDeg: {
      label: 'Geometric elevation',
      unit: '°',
      value: Number((own.elevationDeg - refractionDeg).toFixed(8)) + 0,
    },
    opacity: { label: 'Opacity', unit: 'Np', value: lossDb / DB_PER_NEPER },
    zenithOpacity: {
      label: 'Zenith opacity',
      unit: 'Np',
      value: paths[paths.length - 1].attenuationDb[last] / DB_PER_NEPER,
    },
    pathLengthKm: {
      label: 'Path in the air',
      unit: 'km',
      value: own.path.pathLengthKm,
      note: 'up to 100 km, or the target',
    },
    precipitableWaterMm: {
      label: 'Precipitable water',
      unit: 'mm',
      value: precipitableWaterMm(profile, siteHeightKm),
      note: 'above the site',
    },
    temperatureK: { label: 'Temperature at the site', unit: 'K', value: air.temperatureK },
    pressureHpa: { label: 'Pressure at the site', unit: 'hPa', value: air.pressureHpa },
    relativeHumidityPercent: {
      label: 'Humidity at the site',
      unit: '%',
      value: humidityOf(air).relativeHumidityPercent,
    },
  };
}

function latitudeClass(latitudeDeg: number): string {
  if (Math.abs(latitudeDeg) < 22) return 'low';
  return Math.abs(latitudeDeg) <= 45 ? 'mid' : 'high';
}

function warningsOf({ site, air, path }: AtmosphereStudyValues, humidityPercent: number): string[] {
  const warnings: string[] = [];
  const latitude = latitudeClass(site.latitudeDeg);
  if (air.profile !== 'standard' && !air.profile.startsWith(latitude)) {
    warnings.push(`The site is at a ${latitude} latitude, which this profile is not meant for.`);
  }
  if (humidityPercent > 100.001) {
    warnings.push(
      `The air at the site would be at ${formatNumber(humidityPercent, 3)} % humidity. A warmer profile holds more water.`,
    );
  }
  if (path.frequencyGHz < 1) {
    warnings.push(
      'The ITU states P.676 from 1 GHz. Below it, the Galaxy and the ionosphere, which are left out, matter more than the air.',
    );
  }
  return warnings;
}

export function reportOf(values: AtmosphereStudyValues): Report {
  const { air, path } = values;
  const sky = skyOf(values);
  const figures = figuresOf(sky);
  const say = (key: string): string => formatNumber(figures[key].value, 3);
  const target =
    path.targetHeightKm === null
      ? 'a star'
      : `a height of ${formatNumber(path.targetHeightKm, 6)} km`;
  return {
    verdict: {
      text:
        `At ${formatNumber(path.frequencyGHz, 7)} GHz and ${formatNumber(path.elevationDeg, 6)}° ${path.elevationIs} elevation, the air absorbs ` +
        `${say('attenuationDb')} dB, the sky adds ${say('brightnessK')} K, and refraction lifts the target by ${say('refractionDeg')}°.`,
      tone: 'neutral',
    },
    figures,
    tables: {
      spectrum: spectrumTable(sky),
      elevations: elevationTable(sky),
      ray: rayTable(sky),
      profiles: profileTable(
        sky,
        air.precipitableWaterMm !== null || air.relativeHumidityPercent !== null,
      ),
    },
    grids: skyGrids(sky),
    warnings: warningsOf(values, figures.relativeHumidityPercent.value),
    sources: [
      `From ${formatNumber(1000 * sky.siteHeightKm, 5)} m above sea level to ${target}, in ${describeAir(air)}.`,
      'Clear sky: no cloud, rain, ozone, scintillation, ionosphere or Galactic emission.',
    ],
  };
}
