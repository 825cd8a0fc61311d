import { runScenario } from '../../src/cli/run-study.ts';
import { fleetOfShells } from '../../src/physics/orbits/fleet.ts';
import { legOf, snapshotOf } from '../../src/physics/orbits/swarm.ts';
import { siteFrame } from '../../src/physics/sky/site.ts';
import { sunEarthFixedKm } from '../../src/physics/sky/sun.ts';
import computation from '../../src/studies/passes/computation.ts';
import type { PassesValues } from '../../src/studies/passes/fields.ts';
import { figureOf, type Report } from '../../src/studies/result.ts';
import { checkScenario } from '../../src/studies/scenario.ts';
import type { Scenario } from '../../src/studies/study.ts';
import { globeMarks } from '../../src/ui/figures/globe-picture.ts';
import { skyMarks } from '../../src/ui/figures/sky-picture.ts';
import { skyProjection } from '../../src/ui/figures/sky-projection.ts';
import { globePictureOf, skyPictureOf } from '../../src/ui/studies/live/pictures.ts';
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

const RECORDED_PEER_S = 23.8;
const HAT_CREEK = { latitudeDeg: 40.8178049, longitudeDeg: -121.4695413, heightM: 986 };

function cygnusStudy(file: string, window: object): object {
  return {
    study: 'passes',
    site: HAT_CREEK,
    window,
    constellations: [{ kind: 'elements', file }],
    pointing: { kind: 'track', raDeg: 299.86815, decDeg: 40.73392 },
    beam: { beamwidthDeg: 3 },
  };
}

const passes: BenchCase = {
  async speed(options) {
    const file = dataFile(options, 'tle/starlink.txt');
    if (!file) return;
    const window = { startUtc: '2026-05-31T09:00:00Z', endUtc: '2026-05-31T10:00:00Z' };
    const values = (await checkScenario(cygnusStudy(file, window))) as Scenario & PassesValues;
    const context = benchContext();
    const study = async (): Promise<Report> => {
      const parts = [];
      for (const task of (await computation.plan(values, context)).tasks)
        parts.push(await computation.run(task, values, context));
      return computation.merge(parts, values, context);
    };
    report('first run, with reading the file and compiling', await cpuTimeS(study), 's');
    const ourS = await medianCpuTimeS(11, study);
    report('an hour of passes and crossings, catalogue loaded', ourS, 's');
    report('crossings found', figureOf(await study(), 'crossingCount'), '');

    const peer = runPeer(options, 'sopp', 'passes.py', { file, site: HAT_CREEK, ...window }) as {
      cpuS: number;
      crossingCount: number;
    } | null;
    if (peer) report('crossings found by SOPP', peer.crossingCount, '');
    report('speed-up', reportPeer('SOPP', peer?.cpuS, RECORDED_PEER_S) / ourS, '×', {
      atLeast: 100,
    });
  },

  async week(options) {
    const file = dataFile(options, 'tle/catalog.txt');
    if (!file) return;
    let passCount = 0;
    const timeS = await cpuTimeS(async () => {
      const result = await runScenario(
        cygnusStudy(file, { startUtc: '2022-08-10', durationH: 168 }),
        { workers: 1 },
      );
      passCount = figureOf(result, 'passCount');
    });
    report(
      `a week of the whole catalogue, ${passCount.toLocaleString('en')} passes listed`,
      timeS,
      's',
    );
    report('peak memory', peakMemoryMb(), 'MB', { atMost: 500 });
  },

  /** All that the page's own thread does for a frame before deck.gl takes the buffers. */
  async liveFrame() {
    const startUnixS = Date.parse('2026-01-01T18:00:00Z') / 1000;
    const fleet = fleetOfShells(
      [{ altitudeKm: 550, inclinationDeg: 53, planes: 200, satellitesPerPlane: 150, phasing: 77 }],
      startUnixS,
    );
    const leg = legOf([{ fleet, members: fleet.membersAt(startUnixS) }], startUnixS);
    const site = siteFrame(HAT_CREEK);
    const projection = skyProjection('dome', 600);
    const frameS = await medianCpuTimeS(240, (round) => {
      const unixS = startUnixS + round / 2;
      const sunKm = sunEarthFixedKm(unixS);
      const snapshot = snapshotOf(leg, unixS, { frame: site, minElevationDeg: 0, sunKm });
      const frame = {
        unixS,
        site,
        sunKm,
        snapshot,
        beam: { axis: [0, 0, 1] as const, widthDeg: 3 },
        picked: { row: 9 },
        hasEquatorialGrid: false,
      };
      skyMarks(skyPictureOf(frame), projection);
      globeMarks(globePictureOf(frame), {
        ...HAT_CREEK,
        reachKm: 8000,
        widthPx: 600,
        heightPx: 600,
      });
    });
    report('preparing a frame of 30,000 satellites for dome and globe', 1000 * frameS, 'ms', {
      atMost: 8,
    });
  },
};

export default passes;
