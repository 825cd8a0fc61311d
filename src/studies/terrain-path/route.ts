// The ground between the telescope and the transmitter, from terrain or from a profile file.
import { readProfileCsv } from '../../formats/terrain/profile-csv.ts';
import { courseBetween, Geodesic } from '../../physics/terrain/geodesic.ts';
import { type P452Input, zonesOfProfile } from '../../physics/terrain/p452/loss.ts';
import { type PathData, pathData } from '../../physics/terrain/path-data.ts';
import { type LinkProfile, linkProfile, reverseProfile } from '../../physics/terrain/profile.ts';
import { joinGaps } from '../../physics/terrain/terrain.ts';
import { readWith } from '../blocks/files.ts';
import { clutterAt, clutterOf } from '../ground/clutter.ts';
import { openTerrain, summariseTerrain } from '../ground/ground.ts';
import { openClimate, placeOf, radioOf, transmitterPlace } from '../ground/link.ts';
import type { FileReference } from '../schema/fields.ts';
import type { StudyContext } from '../study.ts';
import type { PathValues } from './fields.ts';

const USUAL_STEP_M = 30;
/** A long path gets a longer step, unless one is given. */
const USUAL_MAX_POINTS = 20_000;

export async function stepOfPathM(values: PathValues, context: StudyContext): Promise<number> {
  if (values.stepM !== null) return values.stepM;
  const { spacingM } = await summariseTerrain(values.terrain, context);
  const { distanceM } = courseBetween(values.site, transmitterPlace(values));
  return Math.ceil(Math.max(Math.min(USUAL_STEP_M, spacingM), distanceM / USUAL_MAX_POINTS));
}

/** A file gives the length of the path; it is laid out towards the transmitter's place. */
async function readRoute(
  file: FileReference,
  values: PathValues,
  context: StudyContext,
): Promise<LinkProfile> {
  const given = await readWith(readProfileCsv, file, context);
  const profile = values.profile.startsAt === 'telescope' ? given : reverseProfile(given);
  const distanceM = 1000 * profile.distanceKm[profile.distanceKm.length - 1];
  const { bearingDeg } = courseBetween(values.site, transmitterPlace(values));
  const line = new Geodesic(values.site, bearingDeg);
  const { backBearingDeg } = line.at(distanceM);
  const centre = line.at(distanceM / 2);
  return { profile, distanceM, bearingDeg, backBearingDeg, centre, gaps: joinGaps([]) };
}

/** From the telescope to the transmitter. */
export async function openRoute(values: PathValues, context: StudyContext): Promise<LinkProfile> {
  if (values.profile.file) return readRoute(values.profile.file, values, context);
  const [from, to] = [placeOf(values.site), transmitterPlace(values)];
  const stepM = await stepOfPathM(values, context);
  return context.stored('Terrain profile', [values.terrain, from, to, stepM], async () =>
    linkProfile(await openTerrain(values.terrain, context), from, to, stepM),
  );
}

export async function openPathData(values: PathValues, context: StudyContext): Promise<PathData> {
  const options = {
    from: placeOf(values.site),
    to: transmitterPlace(values),
    stepM: await stepOfPathM(values, context),
    smooth: values.smooth,
  };
  const key = [values.terrain, values.propagation.climate, options];
  const data = await context.stored('Path data', key, async () =>
    pathData(
      await openTerrain(values.terrain, context),
      await openClimate(values, context),
      options,
    ),
  );
  const places = Array.from(data.latitudeDeg, (latitudeDeg, point) => ({
    latitudeDeg,
    longitudeDeg: data.longitudeDeg[point],
  }));
  const orGiven = (coastKm: Float64Array, givenKm: number | null): Float64Array =>
    givenKm === null ? coastKm : coastKm.map(() => givenKm);
  return {
    ...data,
    txClutter: clutterOf(values).txClutter,
    rxClutter: (await clutterAt(places, values, context)).classes,
    txCoastKm: orGiven(data.txCoastKm, values.telescopeCoastKm),
    rxCoastKm: orGiven(data.rxCoastKm, values.transmitterCoastKm),
  };
}

export async function p452InputOf(
  values: PathValues,
  { profile, centre }: LinkProfile,
  context: StudyContext,
): Promise<P452Input> {
  const climate = await openClimate(values, context);
  return {
    ...radioOf(values, centre.latitudeDeg, zonesOfProfile(profile).seaFraction),
    ...climate(centre),
    txClutter: clutterOf(values).txClutter,
    rxClutter: (await clutterAt([transmitterPlace(values)], values, context)).classes[0],
    profile,
    midLatitudeDeg: centre.latitudeDeg,
    txCoastKm: values.telescopeCoastKm,
    rxCoastKm: values.transmitterCoastKm,
  };
}
