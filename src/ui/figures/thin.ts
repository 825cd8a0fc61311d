/**
 * The indices to draw of a long series: in each of `columns` stretches its lowest and its highest
 * point, so that no peak is lost.
 */
export function thinSeries(values: ArrayLike<number>, columns: number): number[] {
  if (values.length <= 2 * columns) return Array.from(values, (_, index) => index);
  const kept: number[] = [];
  for (let column = 0; column < columns; column++) {
    const start = Math.floor((column * values.length) / columns);
    const end = Math.floor(((column + 1) * values.length) / columns);
    let [lowest, highest] = [start, start];
    for (let index = start; index < end; index++) {
      if (values[index] < values[lowest] || Number.isNaN(values[lowest])) lowest = index;
      if (values[index] > values[highest] || Number.isNaN(values[highest])) highest = index;
    }
    kept.push(...new Set([Math.min(lowest, highest), Math.max(lowest, highest)]));
  }
  return kept;
}
