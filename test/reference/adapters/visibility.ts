import { readFileSync } from 'node:fs';
import { Compute } from '../../../src/compute/compute.ts';
import { VisibilityBatch } from '../../../src/compute/visibility-batch.ts';
import { addInterference, addSky, beamSources } from '../../../src/compute/visibility-terms.ts';
import { channelsLast } from '../../../src/formats/interferometry/dataset.ts';
import { parseTime } from '../../../src/formats/time-text.ts';
import { chordOf } from '../../../src/physics/angles.ts';
import { DAY_S } from '../../../src/physics/constants.ts';
import {
  arrayOf,
  baselineLengthsM,
  listBaselines,
  localOffsetM,
} from '../../../src/physics/interferometry/array.ts';
import { TurningSky, uvwAxes } from '../../../src/physics/interferometry/axes.ts';
import { circularMotionM } from '../../../src/physics/interferometry/circular-orbit.ts';
import { corrupt, thermalNoiseJy } from '../../../src/physics/interferometry/corrupt.ts';
import {
  antennaFringeRatesHz,
  samplesForNoise,
  wavefrontOf,
} from '../../../src/physics/interferometry/near-field.ts';
import { isAboveHorizon } from '../../../src/physics/interferometry/trajectory.ts';
import { extent } from '../../../src/physics/statistics.ts';
import { mjdOfUnixS } from '../../../src/physics/time/scales.ts';
import { subtract } from '../../../src/physics/vector.ts';
import { openDocument } from '../../../src/studies/documents.ts';
import { checkScenario } from '../../../src/studies/scenario.ts';
import { checkValue } from '../../../src/studies/schema/check.ts';
import { arrayField } from '../../../src/studies/visibility/array-fields.ts';
import computation from '../../../src/studies/visibility/computation.ts';
import { emittersField } from '../../../src/studies/visibility/emitter-fields.ts';
import { openSpectra } from '../../../src/studies/visibility/emitters.ts';
import { frequenciesHzOf } from '../../../src/studies/visibility/fields.ts';
import { channelsOf, openTelescope } from '../../../src/studies/visibility/telescope.ts';
import { studyContext } from '../inputs.ts';

const PASTED = 'pasted.txt';

const noRemarks = () => ({ sources: [], warnings: [] });
const lastAxes = (values, ...lengths) =>
  lengths.reduceRight(
    (items, length) =>
      Array.from({ length: items.length / length }, (_, row) =>
        items.slice(row * length, (row + 1) * length),
      ),
    Array.from(values),
  );

/** From the product's order to [time][baseline][frequency][re, im], and back. */
const nested = (values, channels, rows) =>
  lastAxes(channelsLast(values, channels, rows, 2), rows, channels, 2);
const flat = (times) => channelsLast(times.flat(3), times[0].length, times[0][0].length, 2);

const channelsFor = ({ dishDiameterM, frequenciesHz }) =>
  channelsOf(
    { diameterM: dishDiameterM, beam: dishDiameterM === null ? 'none' : 'airy' },
    frequenciesHz,
  );

function telescopeOf({ frame = 'itrf', arrayFile, text, site, antennaCount }) {
  const array = {
    kind: frame,
    file: arrayFile ?? PASTED,
    antennaCount,
    ...(frame === 'enu' && { site }),
  };
  return openTelescope(
    checkValue(arrayField, array),
    studyContext({ [PASTED]: text }),
    noRemarks(),
  );
}

function sourceOf({ scaleArcsec, ...source }) {
  return { majorArcsec: scaleArcsec ?? 0, minorArcsec: 0, positionAngleDeg: 0, ...source };
}

/** The cases give any list of frequencies, so each is an observation of one channel. */
async function observeChannel(input, channel) {
  const { raDeg, decDeg, startUtc, integrationS, integrationCount, sampleCount } = input;
  const frequencyMHz = input.frequenciesHz[channel] / 1e6;
  const scenario = await checkScenario({
    study: 'visibility',
    array: { kind: 'itrf', file: input.arrayFile, antennaCount: input.antennaCount },
    dish: { diameterM: input.dishDiameterM },
    observation: {
      raDeg,
      decDeg,
      startUtc,
      integrationS,
      integrationCount,
      frequencyMHz,
      sefdJy: 0,
    },
    averaging: { kind: 'fixed', sampleCount },
    sources: input.sources.map(sourceOf).map(({ referenceHz, ...source }) => ({
      kind: 'single',
      referenceMHz: referenceHz / 1e6,
      ...source,
    })),
    emitters: input.emitters.map(({ site, eirpWPerHz }, index) => ({
      spectrum: { eirpWPerHz: eirpWPerHz[channel] },
      ...(site
        ? { kind: 'ground', ...site }
        : {
            constellation: { kind: 'elements', file: `${index}.tle` },
            maxSeparationDeg: 180,
            minElevationDeg: -90,
          }),
    })),
  });
  const files = Object.fromEntries(
    input.emitters.map(({ tle }, index) => [`${index}.tle`, tle?.join('\n')]),
  );
  const question = { first: 0, count: integrationCount, fineSamples: 1 };
  return computation.queries.chunk(question, scenario, studyContext(files));
}

export default {
  'visibility.airyBeam': (input) => {
    const channels = channelsFor(input);
    return {
      voltage: input.offAxisDeg.map((angleDeg) =>
        channels.map(({ voltage }) => voltage(chordOf(angleDeg) ** 2)),
      ),
    };
  },

  'visibility.array': async (input) => {
    const telescope = await telescopeOf(input);
    const { positionsM, centre } = telescope;
    const lengthsM = baselineLengthsM(telescope, listBaselines(positionsM.length, false));
    const [shortestBaselineM, longestBaselineM] = extent(lengthsM);
    return {
      antennaCount: positionsM.length,
      baselineCount: lengthsM.length,
      shortestBaselineM,
      longestBaselineM,
      centreLatitudeDeg: centre.latitudeDeg,
      centreLongitudeDeg: centre.longitudeDeg,
      centreHeightM: centre.heightM,
      lastAntennaM: positionsM.at(-1),
    };
  },

  'visibility.circularOrbit': (input) => ({ positionsM: input.timesS.map(circularMotionM(input)) }),

  'visibility.corrupt': (input) => {
    const noiseJy = input.sefdJy.map((sefdJy) =>
      thermalNoiseJy(sefdJy, input.channelWidthHz, input.integrationS),
    );
    const baselines = listBaselines(input.gains[0].length, false);
    const sigmasJy = noiseJy.flatMap((sigmaJy) => baselines.map(() => sigmaJy));
    const noise = flat(input.unitNoise).map(
      (draw, at) => draw * sigmasJy[(at >> 1) % sigmasJy.length],
    );
    const { observed, calibrated, flags } = corrupt(
      { sky: flat(input.skyJy), interference: flat(input.rfiJy), noise },
      flat(input.gains),
      baselines,
      Float64Array.from(sigmasJy, (sigmaJy) => input.flagSigma * sigmaJy),
    );
    const [channels, rows] = [noiseJy.length, baselines.length];
    return {
      noiseJy,
      observedJy: nested(observed, channels, rows),
      calibratedJy: nested(calibrated, channels, rows),
      flags: lastAxes(Array.from(channelsLast(flags, channels, rows, 1), Boolean), rows, channels),
    };
  },

  'visibility.fringeRate': (input) => {
    const [uAxis] = uvwAxes({ raDeg: -input.greenwichHourAngleDeg, decDeg: input.decDeg });
    const ratesHz = antennaFringeRatesHz(
      { ...input, velocityMS: input.velocityMPerS, uAxis },
      input.frequencyHz,
    );
    const [slowestHz, fastestHz] = extent(ratesHz);
    return {
      fringeRateHz: listBaselines(ratesHz.length, false).map(([p, q]) => ratesHz[p] - ratesHz[q]),
      sampleCount: samplesForNoise(
        (fastestHz - slowestHz) * input.integrationS,
        input.amplitudeJy,
        input.noiseJy,
      ),
    };
  },

  'visibility.importConfig': async ({ configFile, text }) => {
    const bytes = configFile ? readFileSync(configFile) : Buffer.from(text);
    const { scenarios } = await openDocument({ name: 'config.yaml', bytes });
    const { array, dish, observation, averaging, sources, emitters } = scenarios[0];
    // A file that names no satellite gives no group of them; the fields' defaults then stand.
    const satellites =
      emitters.find(({ kind }) => kind === 'satellites') ??
      checkValue(emittersField, { spectrum: { kind: 'lines' } });
    return {
      ...observation,
      telescope: array.name,
      antennaCount: array.antennaCount,
      dishDiameterM: dish.diameterM,
      startMjd: mjdOfUnixS(parseTime(observation.startUtc)),
      sampleCount: averaging.sampleCount,
      frequenciesHz: frequenciesHzOf(observation),
      randomPointCount:
        sources.find(({ kind, shape }) => kind === 'random' && shape === 'point')?.count ?? 0,
      satelliteNames: satellites.names,
      noradIds: satellites.ids,
      powerScale: satellites.spectrum.powerScale,
      maxSeparationDeg: satellites.maxSeparationDeg,
      minElevationDeg: satellites.minElevationDeg,
    };
  },

  'visibility.observation': async (input) => {
    const chunks = [];
    for (const channel of input.frequenciesHz.keys())
      chunks.push(await observeChannel(input, channel));
    const [{ count, flags, fine, antennaUvwM }] = chunks;
    const gather = (read) =>
      lastAxes(
        Array.from(flags, (_, at) => chunks.map((chunk) => read(chunk, 2 * at))),
        flags.length / count,
      );
    return {
      separationDeg: fine.emitters.map(({ separationsDeg }) =>
        lastAxes(separationsDeg, antennaUvwM[0].length).map(([first]) => first),
      ),
      rfiAmplitudeJy: gather(({ interference }, at) =>
        Math.hypot(interference[at], interference[at + 1]),
      ),
      skyJy: gather(({ sky }, at) => [sky[at], sky[at + 1]]),
    };
  },

  'visibility.rfi': async (input) => {
    const { antennasM, decDeg, greenwichHourAngleDeg, sources } = input;
    const { frame } = arrayOf(antennasM);
    const channels = channelsFor(input);
    const batch = new VisibilityBatch(
      new Compute('auto'),
      antennasM.length,
      input.autocorrelations,
    );
    const values = new Float64Array(
      2 * greenwichHourAngleDeg.length * channels.length * batch.baselineCount,
    );
    for (const [integration, hourAnglesDeg] of greenwichHourAngleDeg.entries()) {
      const samples = sources.flatMap(({ ground, eirpWPerHz, positionsM }) =>
        positionsM[integration].flatMap((positionM, sample) => {
          if (!ground && !isAboveHorizon(localOffsetM(frame, positionM))) return [];
          const [, , pointing] = uvwAxes({ raDeg: -hourAnglesDeg[sample], decDeg });
          const wavefront = wavefrontOf(antennasM, positionM, pointing, true);
          return { start: wavefront, end: wavefront, weight: 1 / hourAnglesDeg.length, eirpWPerHz };
        }),
      );
      await addInterference(
        { batch, channels, values, firstPlane: integration * channels.length },
        samples,
      );
    }
    await batch.flush();
    return { visibilityJy: nested(values, channels.length, batch.baselineCount) };
  },

  'visibility.sky': async (input) => {
    const channels = channelsFor(input);
    const sources = beamSources(input.sources.map(sourceOf), input, channels);
    const batch = new VisibilityBatch(new Compute('auto'), 2, false);
    const values = new Float64Array(2 * input.uvwM.length * channels.length);
    for (const [row, uvwM] of input.uvwM.entries()) {
      await addSky({ batch, channels, values, firstPlane: row * channels.length }, sources, [
        uvwM,
        [0, 0, 0],
      ]);
    }
    await batch.flush();
    return {
      lmn: sources.map(({ lmn }) => lmn),
      visibilityJy: lastAxes(values, channels.length, 2),
    };
  },

  'visibility.spectrum': async ({ modelFile, text, ids, powerScale, frequenciesHz }) => {
    const spectrum = { kind: 'file', file: { name: modelFile ?? PASTED }, powerScale };
    const opening = {
      frequenciesHz,
      context: studyContext({ [PASTED]: text }),
      remarks: noRemarks(),
    };
    return { eirpWPerHz: await openSpectra(spectrum, ids, opening) };
  },

  'visibility.uvw': async (input) => {
    const { positionsM } = await telescopeOf(input);
    const array = arrayOf(input.antennas.map((row) => positionsM[row]));
    const unixS = input.timesUtc.map(parseTime);
    const sky = new TurningSky(array, input, unixS[0]);
    const baselines = listBaselines(input.antennas.length, false);
    return {
      uvwM: unixS.map((timeS) => {
        // An observation lasts a day at most.
        const isSameDay = Math.abs(timeS - unixS[0]) <= DAY_S;
        const uvwM = isSameDay
          ? sky.antennaUvwM(timeS - unixS[0])
          : new TurningSky(array, input, timeS).antennaUvwM(0);
        return baselines.map(([p, q]) => subtract(uvwM[p], uvwM[q]));
      }),
    };
  },
};
