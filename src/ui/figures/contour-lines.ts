import { contours } from 'd3-contour';
import type { Axis, FlatLine } from './flat-picture.ts';

/** Where a grid that fills two axes crosses a level. Its first value is where both axes start. */
export function contourLines(
  values: ArrayLike<number>,
  columns: number,
  level: number,
  { x, y }: Record<'x' | 'y', Pick<Axis, 'from' | 'to'>>,
): FlatLine['points'][] {
  const rows = values.length / columns;
  const { coordinates } = contours()
    .size([columns, rows])
    .contour(values as number[], level);
  const lines: FlatLine['points'][] = [];
  for (const ring of coordinates.flat()) {
    lines.push([]);
    for (const [column, row] of ring) {
      // d3 closes each area along the border of the grid, which is no part of the contour.
      if (column <= 0 || column >= columns || row <= 0 || row >= rows) lines.push([]);
      else {
        lines[lines.length - 1].push([
          x.from + ((x.to - x.from) * column) / columns,
          y.from + ((y.to - y.from) * row) / rows,
        ]);
      }
    }
  }
  return lines.filter((line) => line.length > 1);
}
