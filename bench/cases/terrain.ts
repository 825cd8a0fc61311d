import { lossAlongPath } from '../../src/compute/path-loss.ts';
import { median } from '../../src/physics/statistics.ts';
import { Geodesic } from '../../src/physics/terrain/geodesic.ts';
import { radioOf } from '../../src/studies/ground/link.ts';
import type { Report } from '../../src/studies/result.ts';
import { checkValue } from '../../src/studies/schema/check.ts';
import type { StudyContext } from '../../src/studies/study.ts';
import { pathFields } from '../../src/studies/terrain-path/fields.ts';
import { openPathData } from '../../src/studies/terrain-path/route.ts';
import computation from '../../src/studies/zone/computation.ts';
import { zoneFields, type ZoneValues } from '../../src/studies/zone/fields.ts';
import {
  type BenchCase,
  benchContext,
  cpuTimeS,
  dataFile,
  medianCpuTimeS,
  peakMemoryMb,
  report,
  reportPeer,
  runPeer,
} from '../harness.ts';

const TILE = 'terrain/N50E006.hgt';
const RECORDED_MAP_S = 10.2;
const RECORDED_PATH_S = 0.3;
const ROUNDS = 11;

const RADIO = { frequencyMHz: 1420, telescopeHeightM: 50, transmitterHeightM: 10 };
const MAP_CENTRE = { latitudeDeg: 50.5, longitudeDeg: 6.5 };

interface PeerAnswer {
  cpuS: number;
  lossS: number;
  memoryMb: number;
  lossDb: number[];
}

function linkOver(tile: string): object {
  return {
    terrain: { kind: 'files', tiles: [tile] },
    transmitter: { frequencyMHz: RADIO.frequencyMHz, heightM: RADIO.transmitterHeightM },
    telescope: { heightM: RADIO.telescopeHeightM },
    propagation: { edition: 16 },
  };
}

/** The whole tile, at the step that pycraf takes for this resolution. */
function mapOver(tile: string, resolutionArcsec: number): ZoneValues {
  const side = 3600 / resolutionArcsec + 1;
  const map = { columns: side, rows: side, resolutionArcsec, squarePixels: false };
  const stepM = 10 * resolutionArcsec;
  return checkValue(zoneFields, { ...linkOver(tile), site: MAP_CENTRE, map, stepM });
}

async function drawMap(values: ZoneValues, context: StudyContext): Promise<Report> {
  const parts = [];
  for (const task of (await computation.plan(values, context)).tasks) {
    parts.push(await computation.run(task, values, context));
  }
  return computation.merge(parts, values, context);
}

/** Keeps in memory what a browser keeps in IndexedDB. */
function keepingContext(): StudyContext {
  const context = benchContext();
  return {
    ...context,
    stored: (label, key, make) => context.cached(JSON.stringify([label, key]), 0, make),
  };
}

function medianDifferenceDb(own: ArrayLike<number>, peer: number[]): number {
  const differences = Array.from(own, (lossDb, index) => Math.abs(lossDb - peer[index]));
  return median(differences.filter(Number.isFinite));
}

const terrain: BenchCase = {
  async map(options) {
    const tile = dataFile(options, TILE);
    if (!tile) return;
    const values = mapOver(tile, 10);
    let lossDb: ArrayLike<number> = [];
    const coldS = await cpuTimeS(async () => {
      lossDb = (await drawMap(values, benchContext())).grids.lossDb.values;
    });
    report('361 × 361 at 10″, cold: reading the tile and all compiling too', coldS, 's');
    report('peak memory of the process', peakMemoryMb(), 'MB', { atMost: 200 });
    const againS = await medianCpuTimeS(ROUNDS, () => drawMap(values, benchContext()));
    report('the same with compiled code, but nothing kept', againS, 's');
    const context = keepingContext();
    const redrawS = await medianCpuTimeS(ROUNDS, (round) => {
      const transmitter = { ...values.transmitter, frequencyMHz: 1000 + round };
      return drawMap({ ...values, transmitter }, context);
    });
    report('another frequency, with the terrain work kept', redrawS, 's');

    const job = { ...RADIO, tile, site: MAP_CENTRE, resolutionArcsec: 10 };
    const peer = runPeer(options, 'pycraf', 'terrain.py', job) as PeerAnswer | null;
    const peerS = reportPeer('pycraf', peer?.cpuS, RECORDED_MAP_S);
    report('speed-up, cold', peerS / coldS, '×', { atLeast: 50 });
    report('speed-up, with compiled code', peerS / againS, '×');
    if (!peer) return;
    report("pycraf's peak memory", peer.memoryMb, 'MB');
    report('median pixel against the peer', medianDifferenceDb(lossDb, peer.lossDb), 'dB');
  },

  async fineMap(options) {
    const tile = dataFile(options, TILE);
    if (!tile) return;
    const coldS = await cpuTimeS(() => drawMap(mapOver(tile, 3), benchContext()));
    report('1201 × 1201 at 3″, with a step of 30 m, cold', coldS, 's');
    report('peak memory of the process', peakMemoryMb(), 'MB');
  },

  async path(options) {
    const tile = dataFile(options, TILE);
    if (!tile) return;
    const [site, stepM] = [{ latitudeDeg: 50.05, longitudeDeg: 6.05 }, 30];
    const { latitudeDeg, longitudeDeg } = new Geodesic(site, 31).at(3958.5 * stepM);
    const to = { latitudeDeg, longitudeDeg };
    const position = { kind: 'coordinates', ...to };
    const values = checkValue(pathFields, { ...linkOver(tile), site, position, stepM });
    const context = benchContext();
    const radio = radioOf(values, site.latitudeDeg, 0);
    const data = await openPathData(values, context);

    const solve = (): ReturnType<typeof lossAlongPath> =>
      lossAlongPath(data, radio, context.compute);
    report(
      `loss at ${data.heightM.length} points, first call, with compiling`,
      await cpuTimeS(solve),
      's',
    );
    const lossS = await medianCpuTimeS(5 * ROUNDS, solve);
    report('the same, later calls', lossS, 's');
    const surveyS = await medianCpuTimeS(5 * ROUNDS, () => openPathData(values, context));
    report('its path data', surveyS, 's');

    const job = { ...RADIO, tile, site, to, stepM };
    const peer = runPeer(options, 'pycraf', 'terrain.py', job) as PeerAnswer | null;
    const peerS = reportPeer('pycraf, the loss alone', peer?.lossS, RECORDED_PATH_S);
    report('speed-up', peerS / lossS, '×', { atLeast: 30 });
    if (!peer) return;
    report('speed-up with the path data on both sides', peer.cpuS / (lossS + surveyS), '×');
    const { totalDb } = await solve();
    const peerDb = peer.lossDb.slice(-totalDb.length);
    report('median point against the peer', medianDifferenceDb(totalDb, peerDb), 'dB');
  },
};

export default terrain;
