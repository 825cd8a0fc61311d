import { formatFixed, formatNumber } from '../../formats/number-text.ts';
import { atan2Deg, cosDeg, DEG_PER_RAD, wrap180 } from '../../physics/angles.ts';
import { countAbove } from '../../physics/optical/circles.ts';
import { type DottedShell, forEachDot } from '../../physics/optical/dots.ts';
import { bodyVector, clampToUnit, localAxes } from '../../physics/optical/sphere.ts';
import { extent, sum } from '../../physics/statistics.ts';
import { dot } from '../../physics/vector.ts';
import { checkDotCount } from '../analytic/dots.ts';
import { openShells, realisationWarnings } from '../analytic/shells.ts';
import { column, type MapAxes, type Report, type Table, tableOf } from '../result.ts';
import type { Computation } from '../study.ts';
import { greenwichSun, type OpticalEarthValues } from './fields.ts';

/** One latitude of the map. The arrays run eastwards from the date line. */
interface Row {
  latitudeDeg: number;
  all: number;
  lit: Float64Array;
  sunElevationsDeg: Float64Array;
}

const WHOLE_EARTH: MapAxes = {
  x: { label: 'Longitude, °', from: -180, to: 180 },
  y: { label: 'Latitude, °', from: -90, to: 90 },
};

const ASTRONOMICAL_NIGHT_DEG = -18;
const CELL_COST_S_PER_SHELL = 1.5e-7;

function centresDeg(spanDeg: number, cellDeg: number): number[] {
  return Array.from(
    { length: spanDeg / cellDeg },
    (_, cell) => (cell + 0.5) * cellDeg - spanDeg / 2,
  );
}

function mapRows(shells: DottedShell[], values: OpticalEarthValues): Row[] {
  const { hourAngleDeg, declinationDeg } = greenwichSun(values);
  const sunHourAnglesDeg = centresDeg(360, values.cellDeg).map((eastDeg) => hourAngleDeg + eastDeg);
  const suns = sunHourAnglesDeg.map((own) => bodyVector({ hourAngleDeg: own, declinationDeg }));
  return centresDeg(180, values.cellDeg).map((latitudeDeg) => {
    const up = localAxes(latitudeDeg)[2];
    const counts = countAbove(shells, {
      latitudeDeg,
      minElevationDeg: values.minElevationDeg,
      sunDeclinationDeg: declinationDeg,
      sunHourAnglesDeg,
    });
    const elevationsDeg = suns.map((sun) => Math.asin(clampToUnit(dot(sun, up))) * DEG_PER_RAD);
    return { latitudeDeg, ...counts, sunElevationsDeg: Float64Array.from(elevationsDeg) };
  });
}

function litDotTable(shells: DottedShell[], values: OpticalEarthValues): Table {
  const scene = { latitudeDeg: 0, sun: greenwichSun(values), elapsedS: 0 };
  const latitudesDeg: number[] = [];
  const longitudesDeg: number[] = [];
  for (const shell of shells) {
    forEachDot(shell, scene, (_index, x, y, z, isLit) => {
      if (!isLit) return;
      latitudesDeg.push(atan2Deg(z, Math.sqrt(x * x + y * y)));
      longitudesDeg.push(atan2Deg(y, x));
    });
  }
  return {
    label: 'Places under sunlit satellites',
    columns: {
      latitudeDeg: column('Latitude', '°', Float32Array.from(latitudesDeg)),
      longitudeDeg: column('Longitude', '°', Float32Array.from(longitudesDeg)),
    },
  };
}

function litAtNight({ lit, sunElevationsDeg }: Row): Float64Array {
  return lit.filter((_, cell) => sunElevationsDeg[cell] <= ASTRONOMICAL_NIGHT_DEG);
}

function headline(rows: Row[], values: OpticalEarthValues): Pick<Report, 'verdict' | 'figures'> {
  const nights = rows.map(litAtNight);
  const peaks = nights.map((night) => extent(night)[1]);
  const most = Math.max(...peaks);
  const latitudeDeg = most > 0 ? rows[peaks.indexOf(most)].latitudeDeg : NaN;
  const overArea = (read: (night: Float64Array) => number): number =>
    sum(nights.map((night, row) => read(night) * cosDeg(rows[row].latitudeDeg)));
  const area = overArea((night) => night.length);
  const touched = overArea((night) => night.filter((count) => count >= 1).length);
  const above = `above ${values.minElevationDeg}°`;
  const where = `${Math.abs(latitudeDeg)}° ${latitudeDeg < 0 ? 'S' : 'N'}`;
  const text =
    most > 0
      ? `In astronomical night up to ${formatNumber(most, 3)} sunlit satellites stand ${above}, near latitude ${where}.`
      : `Nowhere in astronomical night does a sunlit satellite stand ${above}.`;
  const note = `${above}, in astronomical night`;
  return {
    verdict: { text, tone: 'neutral' },
    figures: {
      mostLit: { label: 'Most sunlit satellites', unit: '', value: most, note },
      worstLatitudeDeg: { label: 'At latitude', unit: '°', value: latitudeDeg },
      meanLit: { label: 'Mean over the area', unit: '', value: overArea(sum) / area, note },
      touchedPercent: {
        label: 'Area with one or more',
        unit: '%',
        value: (100 * touched) / area,
        note,
      },
    },
  };
}

function joined(rows: Float64Array[]): Float32Array {
  const values = new Float32Array(rows.length * rows[0].length);
  rows.forEach((row, index) => values.set(row, index * row.length));
  return values;
}

const computation: Computation<OpticalEarthValues, 'earth', Row[]> = {
  async plan(values, context) {
    const { shells } = await openShells(values, context);
    if (values.showDots) checkDotCount(shells);
    const cells = (180 * 360) / values.cellDeg ** 2;
    return { tasks: ['earth'], costS: shells.length * cells * CELL_COST_S_PER_SHELL };
  },

  async run(_task, values, context) {
    return mapRows((await openShells(values, context)).shells, values);
  },

  async merge([rows], values, context) {
    const { shells, sources, warnings } = await openShells(values, context);
    const half = values.cellDeg / 2;
    const axes = [
      { label: `latitudes from ${half - 90}° to ${90 - half}°`, length: rows.length },
      { label: `longitudes from ${half - 180}° to ${180 - half}°`, length: 2 * rows.length },
    ];
    const latitudes = tableOf('By latitude', rows, {
      latitudeDeg: ['Latitude', '°', (row) => row.latitudeDeg],
      allCount: ['Lit or not', '', (row) => row.all],
      leastLit: ['Sunlit at the darkest hour', '', (row) => extent(row.lit)[0]],
    });
    const sun = greenwichSun(values);
    const overhead =
      `The Sun is overhead at latitude ${formatFixed(sun.declinationDeg, 1)}°, ` +
      `longitude ${formatFixed(wrap180(-sun.hourAngleDeg), 1)}°.`;
    return {
      ...headline(rows, values),
      tables: { latitudes, ...(values.showDots && { dots: litDotTable(shells, values) }) },
      grids: {
        litCount: {
          label: `Sunlit satellites above ${values.minElevationDeg}°`,
          unit: '',
          axes,
          map: WHOLE_EARTH,
          values: joined(rows.map((row) => row.lit)),
        },
        sunElevationDeg: {
          label: "Sun's elevation",
          unit: '°',
          axes,
          values: joined(rows.map((row) => row.sunElevationsDeg)),
        },
      },
      sources: [...sources, overhead],
      warnings: [...warnings, ...(values.showDots ? realisationWarnings(values) : [])],
    };
  },
};

export default computation;
