import { type AirProfile, TOP_KM } from '../../physics/atmosphere/profiles.ts';
import { type Ray, RayTracer } from '../../physics/atmosphere/ray.ts';
import { type SlantPath, slantPaths } from '../../physics/atmosphere/slant-path.ts';
import { evenSteps, logSteps } from '../../physics/interpolate.ts';
import { profileOf } from '../blocks/atmosphere.ts';
import { type AtmosphereStudyValues, isLogarithmic } from './fields.ts';

/** All that is computed for a scenario. */
export interface Sky {
  profile: AirProfile;
  siteHeightKm: number;
  frequenciesGHz: number[];
  /** Apparent, rising, and ending at the zenith. */
  elevationsDeg: number[];
  /** For each of those. A path's last value is for the scenario's own frequency. */
  paths: SlantPath[];
  /** The scenario's own line of sight. */
  own: { elevationDeg: number; path: SlantPath; ray: Ray };
}

export function skyOf({ site, air, path, spectrum }: AtmosphereStudyValues): Sky {
  const siteHeightKm = Math.max(0, path.siteHeightM ?? site.heightM) / 1000;
  const { targetHeightKm } = path;
  const profile = profileOf(air, siteHeightKm);
  const tracer = new RayTracer(profile, siteHeightKm, targetHeightKm);
  const elevationDeg =
    path.elevationIs === 'apparent'
      ? path.elevationDeg
      : tracer.apparentElevationDeg(path.elevationDeg);
  const ray = tracer.trace(elevationDeg);

  const frequenciesGHz = (isLogarithmic(spectrum) ? logSteps : evenSteps)(
    spectrum.fromGHz,
    spectrum.toGHz,
    spectrum.points,
  );
  const belowDeg =
    elevationDeg < 0 ? evenSteps(tracer.lowestElevationDeg(), 0, 9).slice(0, -1) : [];
  const elevationsDeg = [...belowDeg, ...evenSteps(0, 4.75, 20), ...evenSteps(5, 90, 86)];
  const options = {
    profile,
    siteHeightKm,
    frequenciesGHz: [...frequenciesGHz, path.frequencyGHz],
    elevationsDeg: [...elevationsDeg, elevationDeg],
  };
  const paths = slantPaths({ ...options, targetHeightKm });
  if (targetHeightKm !== null && targetHeightKm < TOP_KM) {
    // The air behind an aircraft does not weaken its signal, but it still shines into the antenna.
    slantPaths(options).forEach(
      (whole, index) => (paths[index].brightnessTemperatureK = whole.brightnessTemperatureK),
    );
  }
  const own = { elevationDeg, path: paths[elevationsDeg.length], ray };
  return { profile, siteHeightKm, frequenciesGHz, elevationsDeg, paths: paths.slice(0, -1), own };
}
