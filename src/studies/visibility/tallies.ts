// What is kept of the visibilities for the plots. Autocorrelations are left out.
import type { Chunk } from '../../formats/interferometry/dataset.ts';
import { extent } from '../../physics/statistics.ts';
import type { Stint } from './chunks.ts';
import type { Scene } from './scene.ts';

/** The sums in each row of a tally. Amplitudes are in Jy. */
export const TALLY = { count: 0, sky: 1, interference: 2, calibrated: 3, flagged: 4, lengthM: 5 };
export const TALLY_WORDS = 6;

const LENGTH_BINS = 30;

export interface Tallies {
  byIntegration: Float64Array;
  byChannel: Float64Array;
  /** In bins that are even in the logarithm. */
  byLength: Float64Array;
}

export function emptyTallies({ channels }: Scene, integrationCount: number): Tallies {
  return {
    byIntegration: new Float64Array(TALLY_WORDS * integrationCount),
    byChannel: new Float64Array(TALLY_WORDS * channels.length),
    byLength: new Float64Array(TALLY_WORDS * LENGTH_BINS),
  };
}

function lengthBins({ lengthsM }: Scene): number[] {
  const [shortestM, longestM] = extent(lengthsM.filter((lengthM) => lengthM > 0));
  const width = Math.log((1.001 * longestM) / shortestM) / LENGTH_BINS;
  return lengthsM.map((lengthM) => Math.max(0, Math.floor(Math.log(lengthM / shortestM) / width)));
}

export function addRow(to: Float64Array, row: number, sums: ArrayLike<number>): void {
  for (let word = 0; word < sums.length; word++) to[row * TALLY_WORDS + word] += sums[word];
}

function amplitude(values: Float64Array, index: number): number {
  return Math.sqrt(
    values[2 * index] * values[2 * index] + values[2 * index + 1] * values[2 * index + 1],
  );
}

/** `stint` is the one that the tallies cover. */
export function tally(scene: Scene, chunk: Chunk, tallies: Tallies, stint: Stint): void {
  const { baselines, lengthsM, channels } = scene;
  const { byLength } = tallies;
  const bins = lengthBins(scene);
  for (let plane = 0; plane < chunk.count * channels.length; plane++) {
    let [count, skySum, interferenceSum, calibratedSum, flaggedSum] = [0, 0, 0, 0, 0];
    for (let baseline = 0; baseline < baselines.length; baseline++) {
      if (baselines[baseline][0] === baselines[baseline][1]) continue;
      const index = plane * baselines.length + baseline;
      const sky = amplitude(chunk.sky, index);
      const interference = amplitude(chunk.interference, index);
      const calibrated = amplitude(chunk.calibrated, index);
      count++;
      skySum += sky;
      interferenceSum += interference;
      calibratedSum += calibrated;
      flaggedSum += chunk.flags[index];

      const row = TALLY_WORDS * bins[baseline];
      byLength[row + TALLY.count]++;
      byLength[row + TALLY.sky] += sky;
      byLength[row + TALLY.interference] += interference;
      byLength[row + TALLY.calibrated] += calibrated;
      byLength[row + TALLY.flagged] += chunk.flags[index];
      byLength[row + TALLY.lengthM] += lengthsM[baseline];
    }
    const sums = [count, skySum, interferenceSum, calibratedSum, flaggedSum];
    addRow(
      tallies.byIntegration,
      chunk.first - stint.first + Math.floor(plane / channels.length),
      sums,
    );
    addRow(tallies.byChannel, plane % channels.length, sums);
  }
}
