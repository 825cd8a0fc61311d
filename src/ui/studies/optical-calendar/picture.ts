import { clockText } from '../../../studies/analytic/sun.ts';
import { dateOfRow, type OpticalCalendarValues } from '../../../studies/optical-calendar/fields.ts';
import type { Grid, Result } from '../../../studies/result.ts';
import { contourLines } from '../../figures/contour-lines.ts';
import type { Axis, FlatPicture } from '../../figures/flat-picture.ts';
import { BLANK_COLOR, outputScale, TWILIGHTS } from '../analytic/scales.ts';

export const TARGET_ELEVATIONS = [
  { elevationDeg: 0, color: '#1b7a43', label: 'Target at 0°' },
  { elevationDeg: 30, color: '#22c55e', label: '30°' },
  { elevationDeg: 60, color: '#9af5b5', label: '60°' },
];

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const MAX_DATE_TICKS = 12;

/** The columns from 16 h to 8 h, and any others in which the Sun is ever down. */
function nightColumns(sun: Grid, values: OpticalCalendarValues): [first: number, count: number] {
  const width = sun.axes[1].length;
  const isShown = Array.from({ length: width }, (_, column) => {
    const clockH = (values.firstTimeH + (column * values.stepMin) / 60) % 24;
    return clockH >= 16 || clockH <= 8;
  });
  for (let cell = 0; cell < sun.values.length; cell++) {
    if (sun.values[cell] < 0) isShown[cell % width] = true;
  }
  const first = isShown.indexOf(true);
  return [first, isShown.lastIndexOf(true) + 1 - first];
}

function timeAxis(values: OpticalCalendarValues, first: number, count: number): Axis {
  const stepH = values.stepMin / 60;
  const from = values.firstTimeH + (first - 0.5) * stepH;
  const to = from + count * stepH;
  const hours = Array.from({ length: 40 }, (_, step) => 2 * step);
  return {
    from,
    to,
    ticks: hours
      .filter((hour) => hour >= from && hour <= to)
      .map((hour) => [hour, clockText(hour)]),
    label: 'Local mean solar time',
  };
}

/** Months are marked where they begin; a short calendar has its dates marked. */
function dateAxis(values: OpticalCalendarValues): Axis {
  const { dayCount } = values;
  const stride = Math.ceil(dayCount / MAX_DATE_TICKS);
  const ticks: Axis['ticks'] = [];
  for (let row = 0; row < dayCount; row++) {
    const [, month, day] = dateOfRow(values, row).split('-').map(Number);
    if (dayCount > 90 ? day === 1 : row % stride === 0) {
      ticks.push([row + 0.5, `${day} ${MONTHS[month - 1]}`]);
    }
  }
  return { from: 0, to: dayCount, ticks };
}

/** Rows run downwards, as in a calendar. */
export function calendarPicture(result: Result, values: OpticalCalendarValues): FlatPicture {
  const { calendar, sunElevationDeg, targetElevationDeg } = result.grids;
  const [first, columns] = nightColumns(sunElevationDeg, values);
  const [rows, width] = calendar.axes.map(({ length }) => length);
  const cropped = (grid: Grid): Float32Array =>
    new Float32Array(rows * columns).map((_, cell) => {
      const row = rows - 1 - Math.floor(cell / columns);
      return grid.values[row * width + first + (cell % columns)];
    });
  const axes = {
    x: timeAxis(values, first, columns),
    y: { ...dateAxis(values), from: rows, to: 0 },
  };
  const linesOf = (grid: Grid, levels: typeof TWILIGHTS): NonNullable<FlatPicture['lines']> => {
    const elevationsDeg = cropped(grid);
    return levels.flatMap(({ elevationDeg, color }) =>
      contourLines(elevationsDeg, columns, elevationDeg, axes).map((points) => ({
        points,
        color,
        widthPx: 1.2,
      })),
    );
  };
  return {
    ...axes,
    aspect: 0.72,
    ground: BLANK_COLOR,
    raster: { values: cropped(calendar), columns, scale: outputScale(result, calendar) },
    lines: [
      ...linesOf(sunElevationDeg, TWILIGHTS),
      ...linesOf(targetElevationDeg, TARGET_ELEVATIONS),
    ],
  };
}
