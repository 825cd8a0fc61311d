import type { Compute } from '../../compute/compute.ts';
import { followOrbits } from '../../compute/trajectories.ts';
import type { PhaseLaw } from '../../physics/asteroids/brightness.ts';
import { type Circumstances, circumstancesOf } from '../../physics/asteroids/circumstances.ts';
import {
  type Ephemeris,
  ephemerisOf,
  positionAngleDeg,
  sight,
  totalRateDegPerDay,
  trueAnomalyDeg,
} from '../../physics/asteroids/ephemeris.ts';
import { observerAt } from '../../physics/asteroids/observer.ts';
import type { SmallBody } from '../../physics/asteroids/orbit.ts';
import type { MotionModel } from '../../physics/asteroids/trajectory.ts';
import { InputError, quote } from '../../physics/errors.ts';
import { extent } from '../../physics/statistics.ts';
import { formatUtc, type TimeScale } from '../../physics/time/scales.ts';
import type { Vec3 } from '../../physics/vector.ts';
import { EPHEMERIS_LABELS, mjdLabel } from '../blocks/ephemeris-times.ts';
import { faultsOf } from '../blocks/small-body-sources.ts';
import { column, type Table, tableOf } from '../result.ts';

export interface EphemerisRequest {
  body: SmallBody;
  earthFixedKm: Vec3;
  timesMjd: number[];
  timeScale: TimeScale;
  model: MotionModel;
  phaseLaw: PhaseLaw;
  detail: 'basic' | 'full';
}

interface Row extends Ephemeris {
  mjd: number;
  unixS: number;
  rateDegPerDay: number;
  trueAnomalyDeg: number;
}

function stateColumns(rows: Circumstances[]): Table['columns'] {
  const columns: Table['columns'] = {};
  for (const [key, label] of [
    ['object', 'Object'],
    ['observer', 'Observer'],
  ] as const) {
    const states = rows.map((row) => row[`${key}State`]);
    [...'XYZ'].forEach((name, axis) => {
      columns[`${key}${name}Au`] = column(
        `${label} ${name}`,
        'au',
        states.map(({ positionAu }) => positionAu[axis]),
      );
    });
    [...'XYZ'].forEach((name, axis) => {
      const rates = states.map(({ velocityAuPerDay }) => velocityAuPerDay[axis]);
      columns[`${key}${name}RateAuPerDay`] = column(`${label} ${name} rate`, 'au/d', rates);
    });
  }
  return columns;
}

function fullColumns(rows: Circumstances[]): Table['columns'] {
  const { columns } = tableOf('', rows, {
    altitudeDeg: ['Altitude', '°', (row) => row.altitudeDeg],
    sunAltitudeDeg: ["Sun's altitude", '°', (row) => row.sunAltitudeDeg],
    moonAltitudeDeg: ["Moon's altitude", '°', (row) => row.moonAltitudeDeg],
    moonPhase: ['Lit share of the Moon', '', (row) => row.moonPhase],
    moonDistanceDeg: ['From the Moon', '°', (row) => row.moonDistanceDeg],
  });
  for (const [key, label] of [
    ['topocentric', 'Ecliptic'],
    ['heliocentric', 'Heliocentric'],
  ] as const) {
    const places = tableOf(
      '',
      rows.map((row) => row[key]),
      {
        [`${key}LongitudeDeg`]: [`${label} longitude`, '°', (place) => place.longitudeDeg],
        [`${key}LatitudeDeg`]: [`${label} latitude`, '°', (place) => place.latitudeDeg],
        [`${key}OppositionLongitudeDeg`]: [
          `${label} longitude from opposition`,
          '°',
          (place) => place.fromOppositionLongitudeDeg,
        ],
        [`${key}OppositionLatitudeDeg`]: [
          `${label} latitude from opposition`,
          '°',
          (place) => place.fromOppositionLatitudeDeg,
        ],
      },
    );
    Object.assign(columns, places.columns);
  }
  return { ...columns, ...stateColumns(rows) };
}

/** A row for each time, in the order given, but none for times after an impact. */
export async function ephemerisTable(
  request: EphemerisRequest,
  compute: Compute,
): Promise<{ table: Table; faults: string[] }> {
  const { body, earthFixedKm, timesMjd, timeScale } = request;
  const observers = timesMjd.map((mjd) => observerAt(earthFixedKm, mjd, timeScale));
  const [firstMjd, lastMjd] = extent(observers.map(({ mjdTt }) => mjdTt));
  const [trajectory] = await followOrbits([body], request.model, { firstMjd, lastMjd }, compute);

  const rows: Row[] = [];
  const circumstances: Circumstances[] = [];
  for (const [index, observer] of observers.entries()) {
    const sighting = sight(trajectory, observer);
    if (!sighting) continue;
    const place = ephemerisOf(sighting, observer, body, request.phaseLaw);
    rows.push({
      ...place,
      mjd: timesMjd[index],
      unixS: observer.unixS,
      rateDegPerDay: totalRateDegPerDay(place),
      trueAnomalyDeg: trueAnomalyDeg(sighting, observer),
    });
    if (request.detail === 'full')
      circumstances.push(circumstancesOf(sighting, observer, earthFixedKm));
  }
  if (rows.length === 0)
    throw new InputError(`${quote(body.id)} ${trajectory.fault ?? 'is too far away'}.`);

  const table = tableOf('Ephemeris', rows, {
    timeUtc: ['Time (UTC)', '', ({ unixS }) => formatUtc(unixS, 3)],
    mjd: [mjdLabel(timeScale), '', ({ mjd }) => mjd],
  });
  for (const [key, [label, unit]] of Object.entries(EPHEMERIS_LABELS)) {
    table.columns[key] = column(
      label,
      unit,
      Float64Array.from(rows, (row) => row[key as keyof Row]),
    );
  }
  table.columns.positionAngleDeg = column('Direction of motion', '°', rows.map(positionAngleDeg));
  if (request.detail === 'full') Object.assign(table.columns, fullColumns(circumstances));
  return { table, faults: faultsOf([body], [trajectory]) };
}
