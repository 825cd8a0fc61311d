import binary from '../../../wasm/candidate-search/index.ts?wasm';
import {
  type CandidateSearchInput,
  type CandidateSearchOutput,
  outputLengths,
  SATELLITE_WORDS,
} from '../candidate-search-input.ts';
import { lazyModule } from './module.ts';

interface Exports {
  setLists(tiles: number, tileCount: number, tileStarts: number, entries: number): void;
  setDraws(placeKeys: number, satelliteKeys: number): void;
  search(satellites: number, instantWord: number, scores: number, best: number): void;
}

const loadModule = lazyModule<Exports>(binary);

/** Fresh memory of this size would cost more than the search itself. */
function scoresFor(length: number, spare?: CandidateSearchOutput): Float32Array {
  const fits = spare && spare.scores.buffer.byteLength >= 4 * length;
  const buffer = fits ? spare.scores.buffer : new ArrayBuffer(4 * Math.ceil(1.1 * length));
  return new Float32Array(buffer, 0, length);
}

export async function candidateSearchWasm(
  input: CandidateSearchInput,
): Promise<CandidateSearchOutput> {
  const { lists, instantCount, draws } = input;
  const { pairCount, placeCount } = outputLengths(lists);
  const module = await loadModule();
  const kernel = module.exports;
  kernel.releaseAll();
  kernel.setLists(
    module.write(new Float32Array(input.tiles)),
    lists.tileStarts.length - 1,
    module.write(lists.tileStarts),
    module.write(lists.satellites),
  );
  if (draws) kernel.setDraws(module.write(draws.placeKeys), module.write(draws.satelliteKeys));
  else kernel.setDraws(0, 0);
  const satellites = module.write(new Float32Array(input.satellites));
  const [scoresAt, bestAt] = [kernel.reserve(4 * pairCount), kernel.reserve(4 * placeCount)];

  const scores = scoresFor(instantCount * pairCount, input.spare);
  const best = new Int32Array(instantCount * placeCount);
  for (let instant = 0; instant < instantCount; instant++) {
    const positions = satellites + 4 * instant * lists.satelliteCount * SATELLITE_WORDS;
    kernel.search(positions, draws?.instantWords[instant] ?? 0, scoresAt, bestAt);
    scores.set(new Float32Array(kernel.memory.buffer, scoresAt, pairCount), instant * pairCount);
    best.set(new Int32Array(kernel.memory.buffer, bestAt, placeCount), instant * placeCount);
  }
  return { scores, best };
}
