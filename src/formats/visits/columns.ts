// What the columns of a visits table are called: by OpSim now, by its version 3, by Rubin's
// consolidated database, and in a table of one's own.
import { InputError } from '../../physics/errors.ts';
import type { Visit } from '../../physics/survey/visits.ts';
import type { TimeScale } from '../../physics/time/scales.ts';

export type VisitCell = string | number | null;

/** A CSV file or a database table. */
export interface VisitTable {
  format: string;
  /** In lower case. */
  names: string[];
  /** What `place` counts: "line" or "row". */
  placeName: string;
  /** Only the `wanted` columns need be filled; each cell is at the index of its name. */
  forEachRow(wanted: number[], visit: (cells: VisitCell[], place: number) => void): void;
}

const RUBIN_TIME_NAMES = ['observationStartMJD', 'expMJD', 'obs_start_mjd'];

/** Each quantity takes the first of its names that is present. */
const NAMES: Record<keyof Visit, string[]> = {
  id: ['observationId', 'obsHistID', 'visit_id', 'id'],
  startMjd: [
    ...RUBIN_TIME_NAMES,
    ...['startUtc', 'startTai', 'mjd_utc', 'mjd_tai', 'mjd_tt', 'utc'],
    ...['startMjd', 'mjd', 'mjd-obs', 'date-obs', 'startTime', 'start'],
  ],
  raDeg: ['fieldRA', 's_ra', 'raDeg', 'ra'],
  decDeg: ['fieldDec', 's_dec', 'decDeg', 'dec'],
  rotSkyPosDeg: ['rotSkyPos', 'sky_rotation', 'rotSkyPosDeg'],
  band: ['band', 'filter'],
  exposureS: ['visitExposureTime', 'visitExpTime', 'exp_time', 'exposureS', 'exposure'],
  visitS: ['visitTime', 'dark_time', 'visitS', 'durationS', 'duration'],
  seeingArcsec: ['seeingFwhmGeom', 'FWHMgeom', 'fwhm_geom', 'seeingArcsec'],
  depthMag: ['fiveSigmaDepth', 'stats_mag_lim_median', 'depthMag'],
  night: ['night', 'day_obs'],
};

const NEEDED = { startMjd: 'start time', raDeg: 'right ascension', decDeg: 'declination' } as const;
const NEEDED_KEYS = Object.keys(NEEDED) as (keyof typeof NEEDED)[];

export interface VisitColumns {
  /** The index of each quantity's column, or −1. */
  index: Record<keyof Visit, number>;
  /** OpSim 3 keeps its angles in radians. */
  isRadians: boolean;
  /** If the name of the time column tells it. */
  statedScale: TimeScale | null;
  isRubin: boolean;
  /** Whether the name of the time column says that it holds MJDs. */
  isMjd: boolean;
}

/** Any other unit stays part of the name, so that "RA (h)" is never read as degrees. */
const USUAL_UNIT = /[([] *(deg|degrees|°|s|sec|j2000|icrs) *[)\]]/;

/** "Field RA (deg)", "field_ra" and "fieldRA" are one name. */
function bareName(name: string): string {
  return name
    .toLowerCase()
    .replace(USUAL_UNIT, '')
    .replace(/[\s_()[\]-]/g, '');
}

function indexOf(key: keyof Visit, names: string[]): number {
  const bare = names.map(bareName);
  return NAMES[key].map((name) => bare.indexOf(bareName(name))).find((at) => at >= 0) ?? -1;
}

/** How many of time, right ascension and declination a header has. */
export function neededColumnCount(names: string[]): number {
  return NEEDED_KEYS.filter((key) => indexOf(key, names) >= 0).length;
}

export function findVisitColumns(names: string[]): VisitColumns {
  const keys = Object.keys(NAMES) as (keyof Visit)[];
  const entries = keys.map((key) => [key, indexOf(key, names)]);
  const index = Object.fromEntries(entries) as VisitColumns['index'];
  const missing = NEEDED_KEYS.filter((key) => index[key] < 0).map(
    (key) => `the ${NEEDED[key]} (${NAMES[key].join(', ')})`,
  );
  if (missing.length > 0) {
    throw new InputError(`The visits have no column for ${missing.join(', nor for ')}.`);
  }
  const timeName = bareName(names[index.startMjd]);
  return {
    index,
    isRadians: timeName === 'expmjd',
    isMjd: timeName.includes('mjd'),
    statedScale: (['utc', 'tai', 'tt'] as const).find((scale) => timeName.endsWith(scale)) ?? null,
    isRubin: RUBIN_TIME_NAMES.some((name) => bareName(name) === timeName),
  };
}
