import { readFileSync } from 'node:fs';
import { runScenario } from '../../../src/cli/run-study.ts';
import { InputError } from '../../../src/physics/errors.ts';
import { brightnessIn, luminanceCdM2 } from '../../../src/physics/optical/brightness.ts';
import { countAbove } from '../../../src/physics/optical/circles.ts';
import { dotsInSight } from '../../../src/physics/optical/dots.ts';
import { satelliteMagnitude } from '../../../src/physics/optical/magnitude.ts';
import { pointSources, scatteredCdM2 } from '../../../src/physics/optical/scatter.ts';
import { ShellView } from '../../../src/physics/optical/shell.ts';
import { bodyVector, sightVector } from '../../../src/physics/optical/sphere.ts';
import { sum } from '../../../src/physics/statistics.ts';
import { BRIGHTNESS_UNITS, SELECTIONS } from '../../../src/studies/analytic/fields.ts';
import { peerEntries } from '../../../src/studies/analytic/peer-files.ts';
import { openShells } from '../../../src/studies/analytic/shells.ts';
import { sunField, sunFigures, sunOf } from '../../../src/studies/analytic/sun.ts';
import { constellationField } from '../../../src/studies/blocks/constellation.ts';
import { instrumentOf } from '../../../src/studies/blocks/instrument.ts';
import { checkScenario } from '../../../src/studies/scenario.ts';
import { checkValue } from '../../../src/studies/schema/check.ts';
import { columnsOf, figureValues, studyContext } from '../inputs.ts';

const directionOf = ([azimuthDeg, elevationDeg]) => ({ azimuthDeg, elevationDeg });
const run = (scenario) => runScenario(scenario, { workers: 1 });
const ofPercent = (values) => values.map((value) => value / 100);

function sunValues({ sunElevationDeg, sunHourAngleDeg, sunDeclinationDeg: declinationDeg }) {
  return sunHourAngleDeg === undefined
    ? { kind: 'elevation', elevationDeg: sunElevationDeg, declinationDeg }
    : { kind: 'hour-angle', hourAngleDeg: sunHourAngleDeg, declinationDeg };
}

function blocksOf({ shells, constellationCode, instrument, instrumentCode, ...site }) {
  const own = shells?.map(({ count, ...shell }) => ({
    ...shell,
    planes: count,
    satellitesPerPlane: 1,
  }));
  return {
    constellations: [own ? { shells: own } : { preset: constellationCode }],
    instrument: instrument ?? { preset: instrumentCode },
    site: { latitudeDeg: site.latitudeDeg, longitudeDeg: site.longitudeDeg ?? 0 },
  };
}

function skyScenario(input) {
  return {
    study: 'optical-sky',
    ...blocksOf(input),
    sun: sunValues(input),
    moreDirections: input.directionsDeg.map(directionOf),
    moreElevationsDeg: input.minElevationsDeg ?? [],
  };
}

/** The table starts with the zenith and the direction of the Sun. */
const ownDirections = (result, key) => result.tables.directions.columns[key].values.slice(2);

function entryOf({ code, file, text }) {
  const entries = peerEntries(text === undefined ? readFileSync(file) : Buffer.from(text));
  const entry = entries.find((one) => one.code === code);
  if (!entry) throw new InputError(`The file has no entry ${code}.`);
  return entry.read().values;
}

async function shellsOf(input) {
  const values =
    (input.file ?? input.text)
      ? entryOf(input)
      : { constellations: [checkValue(constellationField, { preset: input.code })] };
  return (await openShells(values, studyContext())).shells;
}

/** Evenly spaced times are columns of one row; any others each start a row of their own. */
async function calendarRow(scenario, timesH, output, grid) {
  const stepMin = timesH.length > 1 ? 60 * (timesH[1] - timesH[0]) : 5;
  const isOneRow =
    stepMin >= 1 &&
    stepMin <= 720 &&
    timesH.at(-1) - timesH[0] < 24 &&
    timesH.every((timeH, column) => Math.abs(60 * (timeH - timesH[0]) - column * stepMin) < 1e-6);
  if (isOneRow) {
    const result = await run({ ...scenario, output, firstTimeH: timesH[0], stepMin, dayCount: 1 });
    return Array.from(result.grids[grid].values).slice(0, timesH.length);
  }
  const cells = [];
  for (const timeH of timesH) cells.push(...(await calendarRow(scenario, [timeH], output, grid)));
  return cells;
}

export default {
  'optical.brightnessUnits': ({ value, unit }) =>
    Object.fromEntries(
      BRIGHTNESS_UNITS.map(([to]) => [to, brightnessIn(to, luminanceCdM2(value, unit))]),
    ),

  'optical.sun': (input) => {
    const sun = sunOf(checkValue(sunField, sunValues(input)), input);
    const figures = figureValues({ figures: sunFigures(input.latitudeDeg, sun) });
    return {
      hourAngleDeg: figures.sunHourAngleDeg,
      azimuthDeg: figures.sunAzimuthDeg,
      elevationDeg: figures.sunElevationDeg,
      solarTimeH: figures.solarTimeH,
    };
  },

  'optical.constellation': async (input) => {
    const shells = await shellsOf(input);
    return {
      total: sum(shells.map(({ count }) => count)),
      shells: shells.map(({ count, altitudeKm, inclinationDeg, mag550 }) => ({
        count,
        altitudeKm,
        inclinationDeg,
        mag550,
      })),
    };
  },

  'optical.instrument': async (input) => {
    const { instrument, site } =
      (input.file ?? input.text)
        ? entryOf(input)
        : await checkScenario({ study: 'optical-sky', instrument: { preset: input.code } });
    return { ...instrumentOf(instrument), latitudeDeg: site.latitudeDeg };
  },

  'optical.shell': ({ shell, latitudeDeg, directionsDeg, bandHalfWidthDeg, ...sun }) => {
    const view = new ShellView(shell, latitudeDeg);
    return columnsOf(
      directionsDeg.map((direction) => {
        const sight = sightVector(latitudeDeg, directionOf(direction));
        const { isLit, ...seen } = view.lookAlong(
          sight,
          bodyVector(sunValues(sun)),
          bandHalfWidthDeg,
        );
        const { rangeKm, northboundDegPerS, southboundDegPerS } = view;
        const magnitude = satelliteMagnitude(shell.mag550, rangeKm, shell.altitudeKm);
        return { ...seen, lit: isLit, rangeKm, northboundDegPerS, southboundDegPerS, magnitude };
      }),
    );
  },

  'optical.pointing': async (input) => {
    const results = [];
    for (const [selection] of SELECTIONS) {
      results.push([selection, await run({ ...skyScenario(input), selection })]);
    }
    const bySelection = (key) =>
      Object.fromEntries(results.map(([name, result]) => [name, ownDirections(result, key)]));
    const { all, notDetected } = bySelection('diffuse');
    return {
      satellitesPerSqDeg: bySelection('density'),
      trailsPerDegPerS: bySelection('trailDensity'),
      satellitesInField: bySelection('inField'),
      trails: bySelection('trails'),
      lossFraction: ofPercent(bySelection('loss').all),
      diffuseSkyFraction: { all, notDetected },
    };
  },

  'optical.skySummary': async (input) => {
    const result = await run(skyScenario(input));
    const { columns } = result.tables.almucantars;
    const above = (key) =>
      input.minElevationsDeg.map(
        (elevationDeg) => columns[key].values[columns.minElevationDeg.values.indexOf(elevationDeg)],
      );
    return {
      litCount: above('litCount'),
      meanTrails: above('trails'),
      meanDetectedTrails: above('detectedTrails'),
      meanLossFraction: ofPercent(above('loss')),
      meanDiffuseSkyFraction: above('diffuse'),
      scatteredSkyFraction: ownDirections(result, 'scattered'),
    };
  },

  'optical.scatter': ({ sources, directionsDeg }) => ({
    nanoLambert: directionsDeg.map((direction) =>
      brightnessIn('nanoLambert', scatteredCdM2(pointSources(sources), directionOf(direction))),
    ),
  }),

  'optical.dots': ({ shell, anomalyDeg, minElevationDeg, ...scene }) => {
    const dots = dotsInSight(
      { ...shell, anomalyOffsetDeg: anomalyDeg },
      { ...scene, sun: sunValues(scene) },
      minElevationDeg,
    );
    const keys = ['index', 'azimuthDeg', 'elevationDeg', 'rangeKm', 'magnitude'];
    return { ...columnsOf(dots, keys), lit: dots.map(({ isLit }) => isLit) };
  },

  'optical.earthMap': async ({ constellationCode, latitudesDeg, ...question }) => {
    const shells = await shellsOf({ code: constellationCode });
    const rows = latitudesDeg.map((latitudeDeg) =>
      countAbove(shells, { ...question, latitudeDeg }),
    );
    return { aboveCount: rows.map(({ all }) => all), litCount: rows.map(({ lit }) => [...lit]) };
  },

  'optical.calendar': async ({ dates, solarTimesH, raDeg, decDeg, ...rest }) => {
    const scenario = { study: 'optical-calendar', ...blocksOf(rest), target: { raDeg, decDeg } };
    const rows = async (output, grid) => {
      const all = [];
      for (const firstDate of dates) {
        all.push(await calendarRow({ ...scenario, firstDate }, solarTimesH, output, grid));
      }
      return all;
    };
    return {
      sunElevationDeg: await rows('trails', 'sunElevationDeg'),
      targetElevationDeg: await rows('trails', 'targetElevationDeg'),
      trails: await rows('trails', 'calendar'),
      lossFraction: (await rows('loss', 'calendar')).map(ofPercent),
    };
  },
};
