import { readFileSync } from 'node:fs';
import { parseTime } from '../../../src/formats/time-text.ts';
import { readTransmitters } from '../../../src/formats/transmitters.ts';
import { checkScenario } from '../../../src/index.ts';
import { runScenario } from '../../../src/cli/run-study.ts';
import { fleetOfSets } from '../../../src/physics/orbits/fleet.ts';
import { LEG_S, legOf, snapshotOf } from '../../../src/physics/orbits/swarm.ts';
import { bandVerdict } from '../../../src/physics/passes/transmitters.ts';
import { siteFrame } from '../../../src/physics/sky/site.ts';
import { sunEarthFixedKm } from '../../../src/physics/sky/sun.ts';
import { timeWindowOf } from '../../../src/studies/blocks/window.ts';
import { soppScenario } from '../../../src/studies/passes/import.ts';
import { trackAt } from '../../../src/studies/passes/track.ts';
import { elementFileOf, figureValues, studyContext } from '../inputs.ts';

const PASTED = 'pasted.txt';

const filesOf = ({ elementsText = '' }) => ({ [PASTED]: elementsText });
const constellationsOf = ({ elementsFile = PASTED, filter }) => [
  { kind: 'elements', file: elementsFile, filter },
];

function pointingOf(pointing) {
  if (!pointing) return { kind: 'none' };
  if (pointing.path) return { kind: 'path', points: pointing.path };
  return { kind: 'raDeg' in pointing ? 'track' : 'fixed', ...pointing };
}

function scenarioOf(input) {
  return {
    study: 'passes',
    site: input.site,
    window: { startUtc: input.startUtc, endUtc: input.endUtc },
    constellations: constellationsOf(input),
    pointing: pointingOf(input.pointing),
    beam: { beamwidthDeg: input.beamwidthDeg, frequencyMHz: input.frequencyMHz },
    minElevationDeg: input.minElevationDeg,
  };
}

/** Runs the study, and gives its figures and the named columns of a table, with times from the start. */
async function eventsOf(scenario, input, tableKey, names, order = 'by number') {
  const result = await runScenario(scenario, { files: filesOf(input), workers: 1 });
  const { startUnixS } = timeWindowOf(result.provenance.scenario.window);
  const { columns } = result.tables[tableKey];
  const rows = Array.from(columns.id.values.keys());
  if (order === 'by number') rows.sort((a, b) => columns.id.values[a] - columns.id.values[b]);
  const entries = Object.entries({ ids: 'id', ...names }).map(([name, key]) => {
    const offset = ['start', 'end', 'peak', 'closest'].includes(key) ? startUnixS : 0;
    return [name, rows.map((row) => columns[key].values[row] - offset)];
  });
  return { ...figureValues(result), ...Object.fromEntries(entries) };
}

const CROSSING_COLUMNS = {
  startS: 'start',
  endS: 'end',
  closestS: 'closest',
  closestDeg: 'closestDeg',
  rangeKm: 'rangeKm',
};

const antennaOf = (pattern, peakGainDbi = 0) =>
  pattern
    ? { kind: 'table', offAxisDeg: pattern.anglesDeg, gainDbi: pattern.gainsDbi }
    : { kind: 'constant', peakGainDbi };

export default {
  'passes.horizon': (input) =>
    eventsOf(scenarioOf(input), input, 'passes', {
      riseS: 'start',
      setS: 'end',
      peakS: 'peak',
      peakElevationDeg: 'peakElevationDeg',
      riseAzimuthDeg: 'riseAzimuthDeg',
      setAzimuthDeg: 'setAzimuthDeg',
    }),

  'passes.beam': (input) => eventsOf(scenarioOf(input), input, 'crossings', CROSSING_COLUMNS),

  'passes.plan': (input) => {
    const {
      minPeakDeg = -90,
      maxPeakDeg,
      completeOnly = false,
      maxAzimuthRateDegS,
      maxElevationRateDegS,
      minSeparationS,
    } = input;
    const follow = {
      kind: 'plan',
      minPeakDeg,
      maxPeakDeg,
      completeOnly,
      maxAzimuthRateDegS,
      maxElevationRateDegS,
      minSeparationS,
    };
    const columns = {
      peakS: 'peak',
      peakElevationDeg: 'peakElevationDeg',
      azimuthRateDegS: 'azimuthRateDegS',
      elevationRateDegS: 'elevationRateDegS',
    };
    return eventsOf({ ...scenarioOf(input), follow }, input, 'follow', columns, 'by time');
  },

  'passes.study': (input) => {
    const scenario = soppScenario(input.configText);
    const transmitters = { ...scenario.transmitters, file: input.frequenciesFile };
    return eventsOf(
      { ...scenario, constellations: constellationsOf(input), transmitters },
      input,
      'crossings',
      CROSSING_COLUMNS,
    );
  },

  'passes.config': async ({ configText }) => {
    const { site, window, beam, pointing, transmitters, minElevationDeg } = await checkScenario(
      soppScenario(configText),
    );
    const { startUnixS, durationS } = timeWindowOf(window);
    const pointingValues = {
      track: () => [[pointing.raDeg, pointing.decDeg]],
      fixed: () => [[pointing.azimuthDeg, pointing.elevationDeg]],
      path: () =>
        pointing.points.map((point) => [
          parseTime(point.timeUtc) - startUnixS,
          point.azimuthDeg,
          point.elevationDeg,
        ]),
    }[pointing.kind]();
    return {
      ...beam,
      ...transmitters,
      name: site.name || null,
      site,
      startUnixS,
      durationS,
      minElevationDeg,
      pointingMode: pointing.kind,
      pointingValues,
    };
  },

  'passes.frequencies': async ({
    frequenciesText,
    frequenciesFile,
    frequencyMHz,
    bandwidthMHz,
    ids,
  }) => {
    const { beam, transmitters } = await checkScenario({
      study: 'passes',
      beam: { frequencyMHz },
      transmitters: { bandwidthMHz },
    });
    const { list, transmitterCount } = readTransmitters(
      frequenciesText ?? readFileSync(frequenciesFile),
    );
    const verdictOf = (id) => bandVerdict(list, id, { ...beam, ...transmitters });
    const inBandIds = [...list.keys()].filter((id) => verdictOf(id) === 'in').sort((a, b) => a - b);
    return { satelliteCount: list.size, transmitterCount, inBandIds, verdicts: ids.map(verdictOf) };
  },

  'passes.power': async (input) => {
    const { transmitter, receiver } = input;
    const power = {
      kind: 'model',
      powerDbw: transmitter.eirpDbw ?? transmitter.powerDbw,
      transmitAntenna: antennaOf(transmitter.pattern),
      receiveAntenna: antennaOf(receiver.pattern, receiver.gainDbi),
    };
    const values = await checkScenario({ ...scenarioOf(input), power });
    const question = { satellite: 0, timesUnixS: input.timesUtc.map(parseTime) };
    const { columns } = await trackAt(question, values, studyContext(filesOf(input)));
    return Object.fromEntries(Object.entries(columns).map(([key, column]) => [key, column.values]));
  },

  // As the live sky counts them.
  'passes.count': (input) => {
    const times = input.timesUtc.map(parseTime);
    const fleet = fleetOfSets(elementFileOf(input).sets, input.filter);
    const legs = times.map((unixS) =>
      legOf([{ fleet, members: fleet.membersAt(times[0]) }], unixS - LEG_S / 2),
    );
    const countAt = (minElevationDeg, unixS, leg) => {
      const { sunlit, shadowed } = snapshotOf(leg, unixS, {
        frame: siteFrame(input.site),
        minElevationDeg,
        sunKm: sunEarthFixedKm(unixS),
      });
      return sunlit.up.indices.length + shadowed.up.indices.length;
    };
    return {
      counts: input.minElevationsDeg.map((maskDeg) =>
        times.map((unixS, index) => countAt(maskDeg, unixS, legs[index])),
      ),
    };
  },
};
