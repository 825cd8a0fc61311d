import { specificAttenuationFit } from '../../../src/physics/atmosphere/absorption-fit.ts';
import { specificAttenuation } from '../../../src/physics/atmosphere/absorption.ts';
import {
  airOfHumidity,
  humidityOf,
  refractivity,
  vapourPressureHpa,
} from '../../../src/physics/atmosphere/air.ts';
import { airmass, attenuationOfOpacityDb } from '../../../src/physics/atmosphere/airmass.ts';
import { referenceProfile } from '../../../src/physics/atmosphere/profiles.ts';
import { RayTracer } from '../../../src/physics/atmosphere/ray.ts';
import { slantPaths } from '../../../src/physics/atmosphere/slant-path.ts';
import { precipitableWaterMm } from '../../../src/physics/atmosphere/water.ts';
import { airField, profileOf } from '../../../src/studies/blocks/atmosphere.ts';
import { checkValue } from '../../../src/studies/schema/check.ts';
import { columnsOf } from '../inputs.ts';

export default {
  'atmosphere.airmass': ({ elevationDeg, zenithOpacity }) => ({
    airmass: elevationDeg.map((angleDeg) => airmass(angleDeg)),
    attenuationDb: elevationDeg.map((angleDeg) => attenuationOfOpacityDb(zenithOpacity, angleDeg)),
  }),

  'atmosphere.apparentElevation': (input) => {
    const tracer = new RayTracer(
      referenceProfile(input.profile),
      input.siteHeightKm,
      input.targetHeightKm,
    );
    return {
      apparentElevationDeg: input.geometricElevationDeg.map((angleDeg) =>
        tracer.apparentElevationDeg(angleDeg),
      ),
    };
  },

  'atmosphere.humidity': ({ over, relativeHumidityPercent, ...air }) =>
    humidityOf(
      relativeHumidityPercent === undefined
        ? air
        : airOfHumidity(air, relativeHumidityPercent, over),
      over,
    ),

  'atmosphere.profile': ({ profile, heightKm }) =>
    columnsOf(
      heightKm.map(referenceProfile(profile).airAt).map((air) => ({
        ...air,
        vapourPressureHpa: vapourPressureHpa(air),
        refractivity: refractivity(air),
      })),
    ),

  'atmosphere.slantPath': ({ siteHeightKm, elevationDeg, frequencyGHz, ...air }) => {
    const profile = profileOf(checkValue(airField, air), siteHeightKm);
    const [path] = slantPaths({
      profile,
      siteHeightKm,
      frequenciesGHz: frequencyGHz,
      elevationsDeg: [elevationDeg],
    });
    return {
      ...path,
      attenuationDb: [...path.attenuationDb],
      brightnessTemperatureK: [...path.brightnessTemperatureK],
      precipitableWaterMm: precipitableWaterMm(profile, siteHeightKm),
    };
  },

  'atmosphere.specificAttenuation': (input) =>
    columnsOf(input.frequencyGHz.map((frequencyGHz) => specificAttenuation(frequencyGHz, input))),

  'atmosphere.specificAttenuationFit': (input) =>
    columnsOf(
      input.frequencyGHz.map((frequencyGHz) => specificAttenuationFit(frequencyGHz, input)),
    ),
};
