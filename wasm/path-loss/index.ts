// ITU-R P.452 for many paths from one fixed end. Each path's profile is scanned four points at a
// time, and the closing formulas are then worked for four paths at a time.
import { writeLosses } from './blend';
import { findGeometry, forgetHorizons } from './geometry';
import { Path, takeFour } from './layout';
import { reserveRay } from './ray';

export { releaseAll, reserve } from '../memory';
export { setModel } from './layout';

/** `stride` is the length of a column of both tables, and a multiple of four. */
export function solve(heights: usize, paths: usize, stride: i32, losses: usize): void {
  let longest = 0;
  for (let path = 0; path < stride; path++) {
    longest = max(longest, i32(load<f32>(paths + 4 * (Path.InnerCount * stride + path))));
  }
  reserveRay(longest);
  forgetHorizons();

  for (let path = 0; path < stride; path += 4) {
    takeFour(paths + 4 * path, losses + 4 * path, stride);
    for (let lane = 0; lane < 4; lane++) findGeometry(heights, lane);
    writeLosses();
  }
}
