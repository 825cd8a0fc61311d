import { attenuationOfOpacityDb } from '../../physics/atmosphere/airmass.ts';
import { type ElevationLoss, tabulateSlantLoss } from '../../physics/atmosphere/loss-table.ts';
import {
  type AirProfile,
  type ProfileName,
  referenceProfile,
} from '../../physics/atmosphere/profiles.ts';
import { withPrecipitableWater, withRelativeHumidity } from '../../physics/atmosphere/water.ts';
import { InputError } from '../../physics/errors.ts';
import { choice, group, quantity, type ValueOf, variant } from '../schema/fields.ts';

export const PROFILE_LABELS: Record<ProfileName, string> = {
  standard: 'Mean annual global',
  lowLatitude: 'Low latitude (under 22°)',
  midLatitudeSummer: 'Mid latitude (22–45°), summer',
  midLatitudeWinter: 'Mid latitude (22–45°), winter',
  highLatitudeSummer: 'High latitude (over 45°), summer',
  highLatitudeWinter: 'High latitude (over 45°), winter',
};

/** Refraction lifts other heights a little more or less, which matters only within 1° of the horizon. */
const TYPICAL_SATELLITE_HEIGHT_KM = 550;

export const airField = group({
  label: 'Reference atmosphere',
  help: 'A profile of ITU-R P.835, with the absorption of P.676 along the bent ray.',
  fields: {
    profile: choice({
      label: 'Profile',
      help: 'Temperature, pressure and water vapour against height, from ITU-R P.835-6.',
      options: Object.entries(PROFILE_LABELS) as [ProfileName, string][],
      default: 'standard',
    }),
    precipitableWaterMm: quantity({
      label: 'Precipitable water',
      help: "Above the site. It scales the profile's water vapour at every height.",
      unit: 'mm',
      min: 0,
      max: 100,
      default: null,
      whenEmpty: "the profile's",
    }),
    relativeHumidityPercent: quantity({
      label: 'Or relative humidity',
      help: "At the site, over water, at the profile's temperature. It scales the water vapour too.",
      unit: '%',
      min: 0,
      max: 100,
      default: null,
      whenEmpty: "the profile's",
    }),
  },
  check({ precipitableWaterMm, relativeHumidityPercent }) {
    if (precipitableWaterMm !== null && relativeHumidityPercent !== null) {
      throw new InputError('Give the precipitable water or the relative humidity, not both.');
    }
  },
});

export const atmosphereField = variant({
  label: 'Atmospheric loss',
  help: 'Absorption by oxygen and water vapour in a clear sky.',
  advanced: true,
  default: 'none',
  options: {
    none: group({ label: 'None', help: 'Free space all the way.', fields: {} }),
    profile: airField,
    opacity: group({
      label: 'Measured zenith opacity',
      help: 'Scaled by the airmass.',
      fields: {
        zenithOpacity: quantity({
          label: 'Zenith opacity',
          help: 'In nepers, at the frequency of the study. One neper is 4.343 dB.',
          unit: 'Np',
          min: 0,
          max: 100,
          default: 0.01,
        }),
      },
    }),
  },
});

export type AirValues = ValueOf<typeof airField>;
export type AtmosphereValues = ValueOf<typeof atmosphereField>;

export function profileOf(air: AirValues, siteHeightKm: number): AirProfile {
  const profile = referenceProfile(air.profile);
  if (air.precipitableWaterMm !== null)
    return withPrecipitableWater(profile, siteHeightKm, air.precipitableWaterMm);
  if (air.relativeHumidityPercent === null) return profile;
  return withRelativeHumidity(profile, siteHeightKm, air.relativeHumidityPercent);
}

/**
 * The loss towards a satellite, for any straight-line elevation; null without an atmosphere. Making
 * it takes some tens of ms, so keep it. The site's height counts as above sea level, and as at least 0.
 */
export function slantLossOf(
  atmosphere: AtmosphereValues,
  frequencyMHz: number,
  site: { heightM: number },
  targetHeightKm = TYPICAL_SATELLITE_HEIGHT_KM,
): ElevationLoss | null {
  if (atmosphere.kind === 'none') return null;
  if (atmosphere.kind === 'opacity') {
    return (elevationDeg) =>
      attenuationOfOpacityDb(atmosphere.zenithOpacity, Math.min(90, Math.max(0, elevationDeg)));
  }
  const siteHeightKm = Math.max(0, site.heightM / 1000);
  const profile = profileOf(atmosphere, siteHeightKm);
  return tabulateSlantLoss({ profile, siteHeightKm, targetHeightKm }, frequencyMHz / 1000);
}

/** A sentence for a result's sources; null without an atmosphere. */
export function describeAtmosphere(atmosphere: AtmosphereValues): string | null {
  if (atmosphere.kind === 'none') return null;
  if (atmosphere.kind === 'opacity') {
    return `Atmospheric loss: a zenith opacity of ${atmosphere.zenithOpacity} Np, times the airmass.`;
  }
  return `Atmospheric loss: ITU-R P.676-13 in ${describeAir(atmosphere)}.`;
}

export function describeAir({
  profile,
  precipitableWaterMm,
  relativeHumidityPercent,
}: AirValues): string {
  const name = `the P.835-6 profile "${PROFILE_LABELS[profile]}"`;
  if (precipitableWaterMm !== null)
    return `${name}, scaled to ${precipitableWaterMm} mm of precipitable water`;
  if (relativeHumidityPercent === null) return name;
  return `${name}, scaled to ${relativeHumidityPercent} % relative humidity`;
}
