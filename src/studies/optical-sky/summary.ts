// The numbers beside the map: counts and means above almucantars, and values in single directions.
import { cosDeg } from '../../physics/angles.ts';
import { countAbove } from '../../physics/optical/circles.ts';
import { scatteredCdM2 } from '../../physics/optical/scatter.ts';
import { ShellView } from '../../physics/optical/shell.ts';
import type { SkyTotals } from '../../physics/optical/sky-totals.ts';
import { bodyDirection, bodyVector, sightVector } from '../../physics/optical/sphere.ts';
import {
  measureOf,
  type Output,
  type Selection,
  type Tally,
  tallyAlong,
} from '../../physics/optical/tally.ts';
import { mean, sum } from '../../physics/statistics.ts';
import {
  countsUnlit,
  describeOutput,
  inShownUnit,
  type MapOutput,
  POINTING_OUTPUTS,
} from '../analytic/outputs.ts';
import { type Column, type Table, tableOf } from '../result.ts';
import { type Scene, shadowlessTotals } from './scene.ts';

/** Of the sunlit satellites, and of those that the instrument sees. */
interface Tallies {
  lit: Tally;
  seen: Tally;
}

function outputColumn(
  { values }: Scene,
  output: MapOutput,
  selection: Selection,
  raw: number[],
): Column {
  const shown = { output, selection, brightnessUnit: values.brightnessUnit };
  return { ...describeOutput(shown), values: raw.map((value) => inShownUnit(shown, value)) };
}

function outputColumns(scene: Scene, rows: Tallies[]): Record<string, Column> {
  const columnOf = (output: Output, selection: Selection): Column => {
    const measure = measureOf(output, selection, scene.instrument);
    const which = countsUnlit(output, scene.values.instrument) ? 'seen' : 'lit';
    const raw = rows.map((row) => row[which].read(measure));
    return outputColumn(scene, output, selection, raw);
  };
  const selected = POINTING_OUTPUTS.map(
    ([output]) => [output, columnOf(output, scene.values.selection)] as const,
  );
  return { ...Object.fromEntries(selected), detectedTrails: columnOf('trails', 'detected') };
}

/** Scattered light is smooth, so its map can be averaged. Rows count by their area above the limit. */
function mapMeansAbove({ rows, minElevationsDeg }: Scene, map: Float32Array): number[] {
  const width = map.length / rows;
  const rowMeans = Array.from({ length: rows }, (_, row) =>
    mean(map.subarray(row * width, (row + 1) * width)),
  );
  return minElevationsDeg.map((limitDeg) => {
    const weights = rowMeans.map((_, row) => {
      const [lowDeg, highDeg] = [Math.max(limitDeg, (90 * row) / rows), (90 * (row + 1)) / rows];
      return Math.max(0, highDeg - lowDeg) * cosDeg((lowDeg + highDeg) / 2);
    });
    return sum(weights.map((weight, row) => weight * rowMeans[row])) / sum(weights);
  });
}

export function almucantarTable(scene: Scene, totals: SkyTotals, map: Float32Array): Table {
  const { shells, latitudeDeg, sun, minElevationsDeg, values } = scene;
  const seen = values.instrument.seesUnlit ? shadowlessTotals(scene) : totals;
  const counts = minElevationsDeg.map((minElevationDeg) =>
    countAbove(shells, {
      latitudeDeg,
      minElevationDeg,
      sunDeclinationDeg: sun.declinationDeg,
      sunHourAnglesDeg: [sun.hourAngleDeg],
    }),
  );
  const { label, columns } = tableOf('Counts and means above an elevation', counts, {
    minElevationDeg: ['Above', '°', (_, row) => minElevationsDeg[row]],
    litCount: ['Sunlit satellites', '', ({ lit }) => lit[0]],
    allCount: ['Lit or not', '', ({ all }) => all],
  });
  const rows = totals.means.map((lit, row) => ({ lit, seen: seen.means[row] }));
  Object.assign(columns, outputColumns(scene, rows));
  if (values.output === 'scattered') {
    columns.scattered = outputColumn(scene, 'scattered', 'all', mapMeansAbove(scene, map));
  }
  return { label, columns };
}

export function directionTable(scene: Scene, { sources }: SkyTotals): Table {
  const { latitudeDeg, detector, values } = scene;
  const { azimuthDeg } = bodyDirection(latitudeDeg, scene.sun);
  const directions = [
    { name: 'Zenith', azimuthDeg: 0, elevationDeg: 90 },
    { name: 'Towards the Sun', azimuthDeg, elevationDeg: 30 },
    ...values.moreDirections.map((own, index) => ({ name: `Direction ${index + 1}`, ...own })),
  ];
  const views = scene.shells.map((shell) => new ShellView(shell, latitudeDeg));
  const rows = directions.map((direction) => {
    const sight = sightVector(latitudeDeg, direction);
    const lit = tallyAlong(views, detector, sight, bodyVector(scene.sun));
    return {
      lit,
      seen: values.instrument.seesUnlit ? tallyAlong(views, detector, sight, null) : lit,
    };
  });
  const outputs = outputColumns(scene, rows);
  const { label, columns } = tableOf('Single directions', directions, {
    name: ['Direction', '', ({ name }) => name],
    azimuthDeg: ['Azimuth', '°', (direction) => direction.azimuthDeg],
    elevationDeg: ['Elevation', '°', (direction) => direction.elevationDeg],
    chancePercent: [
      'Chance of a detected trail',
      '%',
      (_, row) => -100 * Math.expm1(-Number(outputs.detectedTrails.values[row])),
    ],
  });
  const glows = directions.map((direction) => scatteredCdM2(sources, direction));
  const scattered = outputColumn(scene, 'scattered', 'all', glows);
  return { label, columns: { ...columns, ...outputs, scattered } };
}
