import { referenceProfile } from '../../src/physics/atmosphere/profiles.ts';
import { type SlantPath, slantPaths } from '../../src/physics/atmosphere/slant-path.ts';
import { evenSteps } from '../../src/physics/interpolate.ts';
import { median } from '../../src/physics/statistics.ts';
import {
  type BenchCase,
  cpuTimeS,
  medianCpuTimeS,
  report,
  reportPeer,
  runPeer,
} from '../harness.ts';

const RECORDED_PEER_S = 3.3;

const atmosphere: BenchCase = {
  async slantPaths(options) {
    const job = { frequenciesGHz: evenSteps(1, 1000, 1000), elevationsDeg: evenSteps(1, 90, 90) };
    const compute = (): SlantPath[] =>
      slantPaths({ ...job, profile: referenceProfile('standard'), siteHeightKm: 0 });
    const firstS = await cpuTimeS(compute);
    const laterS = await medianCpuTimeS(7, compute);
    report('1,000 frequencies × 90 elevations with brightness, first call', firstS, 's');
    report('the same, later calls', laterS, 's');

    const peer = runPeer(options, 'pycraf', 'atmosphere.py', job) as {
      cpuS: number;
      zenithDb: number[];
    } | null;
    const peerS = reportPeer('pycraf, attenuation alone', peer?.cpuS, RECORDED_PEER_S);
    report('speed-up, first call', peerS / firstS, '×', { atLeast: 20 });
    report('speed-up, later calls', peerS / laterS, '×', { atLeast: 20 });
    if (peer) {
      const { attenuationDb } = compute()[job.elevationsDeg.length - 1];
      const excess = peer.zenithDb.map(
        (lossDb, index) => 100 * (lossDb / attenuationDb[index] - 1),
      );
      report("median excess of the peer's zenith loss (its lines are older)", median(excess), '%');
    }
  },
};

export default atmosphere;
