import type { Visit } from '../../physics/survey/visits.ts';
import { EPHEMERIS_LABELS, mjdLabel } from '../blocks/ephemeris-times.ts';
import { type Column, column, type Table, tableOf } from '../result.ts';
import type { ObjectTally } from './completeness.ts';
import type { Rows } from './observe.ts';
import type { Photometry } from './photometry.ts';
import type { Scene } from './scene.ts';

/** For the map, visits are counted in cells of this size. */
const COVERAGE_CELL_DEG = 1;

export function observationsTable(
  rows: Rows,
  photometry: Photometry,
  { survey, index, values }: Scene,
): Table {
  const visits = Array.from(rows.visit, (visit) => survey.visits[visit]);
  const ofVisit = (label: string, unit: string, key: Exclude<keyof Visit, 'band'>): Column =>
    column(label, unit, new Float64Array(visits.map((visit) => visit[key])));
  const places = Object.entries(EPHEMERIS_LABELS).map(
    ([key, [label, unit]]) => [key, column(label, unit, rows[key as keyof Rows])] as const,
  );
  const columns: Table['columns'] = {
    objectId: column('Object', '', photometry.objectIds),
    visitId: ofVisit('Visit', '', 'id'),
    mjd: column(
      mjdLabel(survey.timeScale),
      '',
      rows.visit.map((visit) => index.pointings[visit].mjd),
    ),
    ...Object.fromEntries(places),
    sed: column('Class', '', photometry.seds),
    band: column(
      'Band',
      '',
      visits.map(({ band }) => band),
    ),
    colorMag: column('Colour', 'mag', photometry.colorMag),
    trailLossMag: column('Trailing loss', 'mag', photometry.trailLossMag),
    detectLossMag: column('Detection loss', 'mag', photometry.detectLossMag),
    apparentMag: column('Apparent', 'mag', photometry.apparentMag),
    depthMag: ofVisit('5σ depth', 'mag', 'depthMag'),
    signalToNoise: column('S/N', '', photometry.signalToNoise),
    detectionChance: column('Chance of detection', '', photometry.detectionChance),
    isDetected: column(
      'Detected',
      '',
      Array.from(photometry.marginMag, (margin) => (Number.isNaN(margin) ? null : margin >= 0)),
    ),
    startMjd: ofVisit('Start of the visit', '', 'startMjd'),
    night: ofVisit('Night', '', 'night'),
    exposureS: ofVisit('Exposure', 's', 'exposureS'),
    visitS: ofVisit('Length of the visit', 's', 'visitS'),
    seeingArcsec: ofVisit('Seeing', 'arcsec', 'seeingArcsec'),
    fieldRaDeg: ofVisit('Field RA', '°', 'raDeg'),
    fieldDecDeg: ofVisit('Field Dec', '°', 'decDeg'),
    rotSkyPosDeg: ofVisit('Rotation', '°', 'rotSkyPosDeg'),
  };
  if (values.constellations.length > 0)
    columns.isSpoilt = column('Under a streak', '', Array.from(rows.isSpoilt, Boolean));
  return { label: 'Observations', columns };
}

export function objectsTable(
  tallies: ObjectTally[],
  rows: Rows,
  { objectIds, seds }: Photometry,
): Table {
  return tableOf('Objects in at least one visit', tallies, {
    objectId: ['Object', '', ({ firstRow }) => objectIds[firstRow]],
    index: ['Place among the orbits', '', ({ firstRow }) => rows.object[firstRow]],
    hMag: ['H', 'mag', ({ hMag }) => hMag],
    sed: ['Class', '', ({ firstRow }) => seds[firstRow]],
    observationCount: ['Observations', '', ({ observationCount }) => observationCount],
    detectionCount: ['Detections', '', ({ detectionCount }) => detectionCount],
    spoiltCount: ['Of these, spoilt', '', ({ spoiltCount }) => spoiltCount],
    limitHMag: [
      'Seen down to H',
      'mag',
      ({ limitHMag }) => (Number.isFinite(limitHMag) ? limitHMag : null),
    ],
  });
}

/** A survey may have millions of visits, but has only some thousands of places. */
export function coverageTable(visits: Visit[]): Table {
  const cells = new Map<number, { raDeg: number; decDeg: number; count: number }>();
  for (const { raDeg, decDeg } of visits) {
    const key =
      Math.floor(raDeg / COVERAGE_CELL_DEG) +
      (360 / COVERAGE_CELL_DEG) * Math.floor(decDeg / COVERAGE_CELL_DEG);
    const cell = cells.get(key) ?? { raDeg, decDeg, count: 0 };
    cell.count++;
    cells.set(key, cell);
  }
  return tableOf(`Visits, by ${COVERAGE_CELL_DEG}° cell`, [...cells.values()], {
    raDeg: ['RA of the first', '°', ({ raDeg }) => raDeg],
    decDeg: ['Dec of the first', '°', ({ decDeg }) => decDeg],
    visitCount: ['Visits', '', ({ count }) => count],
  });
}
