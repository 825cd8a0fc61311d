import { readFileSync } from 'node:fs';
import { Compute } from '../../../src/compute/compute.ts';
import { followOrbits } from '../../../src/compute/trajectories.ts';
import { readCurve } from '../../../src/formats/asteroids/curve.ts';
import { readOrbits } from '../../../src/formats/asteroids/read-orbits.ts';
import { writeOrbits } from '../../../src/formats/asteroids/write-orbits.ts';
import { runStudy } from '../../../src/index.ts';
import { trailingLosses } from '../../../src/physics/asteroids/brightness.ts';
import { fitChebyshev, fitMatrices } from '../../../src/physics/asteroids/chebyshev-fit.ts';
import { seriesWithin } from '../../../src/physics/asteroids/chebyshev.ts';
import { parseTimeScale } from '../../../src/physics/asteroids/clock.ts';
import { classByDistance, syntheticColorMag } from '../../../src/physics/asteroids/colors.ts';
import { convertElements } from '../../../src/physics/asteroids/conics.ts';
import { findObservatory } from '../../../src/physics/asteroids/observatories.ts';
import { observerAt } from '../../../src/physics/asteroids/observer.ts';
import { DEFAULT_G, DEFAULT_H_MAG } from '../../../src/physics/asteroids/orbit.ts';
import { elementsAt } from '../../../src/physics/asteroids/trajectory.ts';
import { AU_KM, DAY_S } from '../../../src/physics/constants.ts';
import { extent } from '../../../src/physics/statistics.ts';
import { scale } from '../../../src/physics/vector.ts';
import { FIT_FILES } from '../../../src/studies/asteroid-chebyshev/files.ts';
import { openFootprint } from '../../../src/studies/asteroid-survey/scene.ts';
import { columnsOf, figureValues, studyContext } from '../inputs.ts';

const PASTED = 'pasted.txt';

const bodyOf = (orbit, id = 'object') => ({
  hMag: DEFAULT_H_MAG,
  g: DEFAULT_G,
  sed: null,
  ...orbit,
  id,
});
const run = (scenario, text) => runStudy(scenario, { files: { [PASTED]: text }, workers: 1 });
const observerOf = (code) => ({ kind: 'code', code });
const timesOf = (timesMjd, timeScale) => ({
  listMjd: timesMjd.map(String),
  timeScale: timeScale.toLowerCase(),
});

const valuesOf = ({ columns }) =>
  Object.fromEntries(Object.entries(columns).map(([key, { values }]) => [key, Array.from(values)]));

function footprintOf({ shape, cornersFile, maxRadiusDeg = null, ...sizes }) {
  return shape === 'camera'
    ? { kind: shape, corners: { name: cornersFile }, maxRadiusDeg }
    : { kind: shape, ...sizes };
}

/** Each quantity as [object][time]. */
async function lookUp({ text, ids, timesMjd, extrapolate = false }) {
  const task = { kind: 'lookup', file: PASTED, ids, times: timesOf(timesMjd, 'tt'), extrapolate };
  const { tables } = await run({ study: 'asteroid-chebyshev', task }, text);
  const byObject = (values) => ids.map(() => values.splice(0, timesMjd.length));
  return Object.fromEntries(
    Object.entries(valuesOf(tables.ephemerides)).map(([key, values]) => [key, byObject(values)]),
  );
}

export default {
  'asteroids.assignSed': ({ orbits, draws }) => ({
    seds: orbits.map((orbit, index) => classByDistance(orbit, draws[index])),
  }),

  'asteroids.chebEval': ({ coefficients, interval, t, extrapolate }) => {
    const points = t.map((time) => seriesWithin(coefficients, interval, time, extrapolate));
    return {
      values: points.map((one) => one?.value ?? null),
      rates: points.map((one) => one?.rate ?? null),
    };
  },

  'asteroids.chebFit': ({ t, x, dxdt = null, coefficientCount }) =>
    fitChebyshev(t, x, dxdt, coefficientCount),

  'asteroids.chebMatrix': ({ pointCount, coefficientCount, withRates, weight }) =>
    fitMatrices(pointCount, coefficientCount, withRates, weight),

  'asteroids.chebSegments': async ({
    orbits,
    startMjd,
    timeScale,
    observatory,
    timesMjd,
    ...rest
  }) => {
    const bodies = orbits.map((orbit, index) => bodyOf(orbit, `object${index}`));
    const task = {
      kind: 'fit',
      orbits: { kind: 'file', file: PASTED },
      observer: observerOf(observatory),
      startUtc: `MJD ${startMjd} ${timeScale}`,
      timeScale: timeScale.toLowerCase(),
      phaseLaw: 'bowell',
      ...rest,
    };
    const result = await run({ study: 'asteroid-chebyshev', task }, writeOrbits(bodies));
    const ids = bodies.map(({ id }) => id);
    const { objectId } = valuesOf(result.tables.segments);
    return {
      segmentDays: result.figures.segmentDays.value,
      segmentCounts: ids.map((id) => objectId.filter((other) => other === id).length),
      ...(await lookUp({ text: await FIT_FILES[0].write(result), ids, timesMjd })),
    };
  },

  'asteroids.chebValues': lookUp,

  'asteroids.colors': ({ sedFile, bandpassFiles, referenceFile }) => {
    const [spectrum, reference, ...bands] = [sedFile, referenceFile, ...bandpassFiles].map((path) =>
      readCurve(readFileSync(path)),
    );
    return { colorMag: bands.map((band) => syntheticColorMag(spectrum, band, reference)) };
  },

  'asteroids.convertElements': ({ orbit, to }) => convertElements(orbit, to),

  'asteroids.ephemeris': async ({ orbit, timesMjd, timeScale, observatory, model, phaseLaw }) => {
    const scenario = {
      study: 'asteroid-ephemeris',
      object: { kind: 'file', file: PASTED },
      observer: observerOf(observatory),
      times: timesOf(timesMjd, timeScale),
      model,
      phaseLaw,
    };
    return valuesOf((await run(scenario, writeOrbits([bodyOf(orbit)]))).tables.ephemeris);
  },

  'asteroids.footprint': async ({
    footprint,
    fieldRaDeg,
    fieldDecDeg,
    rotSkyPosDeg,
    raDeg,
    decDeg,
  }) => {
    const shape = await openFootprint(footprintOf(footprint), studyContext());
    const field = { raDeg: fieldRaDeg, decDeg: fieldDecDeg, rotationDeg: rotSkyPosDeg };
    return {
      inside: raDeg.map((ra, index) => shape.contains(field, { raDeg: ra, decDeg: decDeg[index] })),
    };
  },

  'asteroids.observations': async (input) => {
    const {
      orbitsText,
      orbitsFile = PASTED,
      visitsFile,
      timeScale,
      observatory,
      footprint,
      ...rest
    } = input;
    const scenario = {
      study: 'asteroid-survey',
      orbits: { kind: 'file', file: orbitsFile },
      visits: { kind: 'file', file: visitsFile, timeScale: timeScale.toLowerCase() },
      observer: observerOf(observatory),
      footprint: footprintOf(footprint),
      ...rest,
    };
    const result = await run(scenario, orbitsText);
    return { ...figureValues(result), ...valuesOf(result.tables.observations) };
  },

  'asteroids.observer': ({ observatory, timesMjd, timeScale }) => {
    const { earthFixedKm } = findObservatory(observatory);
    const states = timesMjd.map(
      (mjd) => observerAt(earthFixedKm, mjd, parseTimeScale(timeScale)).heliocentric,
    );
    return {
      positionKm: states.map(({ positionAu }) => scale(positionAu, AU_KM)),
      velocityKmS: states.map(({ velocityAuPerDay }) => scale(velocityAuPerDay, AU_KM / DAY_S)),
    };
  },

  'asteroids.propagate': async ({ orbit, model, timesMjd }) => {
    const [firstMjd, lastMjd] = extent(timesMjd);
    const [trajectory] = await followOrbits(
      [orbit],
      model,
      { firstMjd, lastMjd },
      new Compute('auto'),
    );
    return columnsOf(timesMjd.map((mjd) => elementsAt(trajectory, mjd, 'CAR')));
  },

  'asteroids.readOrbits': ({ text, orbitsFile, rows }) => {
    const catalogue = readOrbits(text ?? readFileSync(orbitsFile), 'refuse');
    const { format, count, ids } = catalogue;
    return { format, count, orbits: (rows ?? [...ids.keys()]).map((row) => catalogue.at(row)) };
  },

  'asteroids.trailingLoss': ({ rateDegPerDay, seeingArcsec, exposureS }) =>
    columnsOf(rateDegPerDay.map((rate) => trailingLosses(rate, seeingArcsec, exposureS))),
};
