import { readFileSync } from 'node:fs';
import { checkScenario, runStudy } from '../../../src/index.ts';
import {
  nestedPixel,
  pixelCount,
  ringPixel,
  ringPixelCentre,
} from '../../../src/physics/sky/healpix.ts';
import { rewardMap } from '../../../src/physics/streaks/avoidance.ts';
import { openSkyFleet } from '../../../src/studies/blocks/sky-fleet.ts';
import { columnsOf, figureValues, studyContext } from '../inputs.ts';

const ANY_SITE = { preset: 'rubin' };

function satellitesOf({ constellation, tleFile, maxAgeDays = null }) {
  if (!constellation) {
    return { constellation: { kind: 'elements', file: tleFile, filter: { maxAgeDays } } };
  }
  const shells = constellation.shells.map(({ perPlane, anomalyDeg, ...shell }) => ({
    ...shell,
    satellitesPerPlane: perPlane,
    anomalyOffsetDeg: anomalyDeg,
  }));
  return {
    constellation: { kind: 'shells', epochUtc: constellation.epochUtc, shells },
    design: { recipe: 'rubin', bstarPerEarthRadius: constellation.bstar },
  };
}

function sceneOf(input) {
  const { site, minElevationDeg, includeUnlit = false, fieldRadiusDeg } = input;
  const camera = { shape: 'circle', widthDeg: 2 * fieldRadiusDeg };
  return { ...satellitesOf(input), site, minElevationDeg, includeUnlit, camera };
}

function visitsCsvOf({ visits, visitsFile, firstRow, rowCount }) {
  if (visits) {
    const rows = visits.map((one) => [one.startUtc, one.raDeg, one.decDeg, one.durationS].join());
    return ['startUtc,raDeg,decDeg,durationS', ...rows].join('\n');
  }
  const [header, ...rows] = readFileSync(visitsFile, 'utf8').trim().split('\n');
  return [header, ...rows.slice(firstRow, firstRow + rowCount)].join('\n');
}

const run = (scenario, files = {}) => runStudy(scenario, { files, workers: 1 });
const pick = (values, indices) => indices.map((index) => values[index]);

function rowsOf({ columns }) {
  return Array.from(columns.id.values, (_, row) =>
    Object.fromEntries(Object.entries(columns).map(([key, { values }]) => [key, values[row]])),
  );
}

export default {
  'streaks.visits': async (input) => {
    const visits = { kind: 'file', file: 'visits.csv', timeScale: 'utc' };
    const files = { 'visits.csv': visitsCsvOf(input) };
    const result = await run({ study: 'streaks', ...sceneOf(input), visits }, files);
    const rows = rowsOf(result.tables.visits).sort((a, b) => a.id - b.id);
    const { streakCount, lengthDeg } = columnsOf(rows);
    return { ...figureValues(result), streakCount, streakLengthDeg: lengthDeg };
  },

  'streaks.passes': async (input) => {
    const { startUtc, ...visit } = input.visit;
    const exposure = { ...visit, timeUtc: startUtc };
    const { crossings } = (await run({ study: 'frame', ...sceneOf(input), exposure })).tables;
    const rows = rowsOf(crossings).sort((a, b) => a.id - b.id);
    const { id, rateDegS, sunlit, ...rest } = columnsOf(rows, Object.keys(crossings.columns));
    // Designed satellites are numbered from 1 here, as a TLE needs.
    const ids = input.constellation ? id.map((number) => number - 1) : id;
    return { ...rest, id: ids, rateDegPerS: rateDegS, lit: sunlit };
  },

  'streaks.paths': async ({ tleLines, site, timesUtc }) => {
    const scenario = {
      study: 'sky-tracks',
      ...satellitesOf({ tleFile: 'pasted.tle' }),
      site,
      times: { kind: 'list', timesUtc },
      minElevationDeg: -90,
    };
    const result = await run(scenario, { 'pasted.tle': tleLines.join('\n') });
    const rows = rowsOf(result.tables.positions);
    const ids = [...new Set(rows.map(({ id }) => id))];
    const tracks = ids.map((id) => columnsOf(rows.filter((row) => row.id === id)));
    const { sunlit, ...rest } = columnsOf(tracks);
    return { ...rest, lit: sunlit };
  },

  'streaks.sunLimit': async ({ altitudesKm, minElevationDeg }) => {
    const constellation = { shells: altitudesKm.map((altitudeKm) => ({ altitudeKm, planes: 1 })) };
    const result = await run({
      study: 'sky-tracks',
      site: ANY_SITE,
      constellation,
      minElevationDeg,
    });
    return { sunElevationDeg: result.figures.sunLimitDeg.value };
  },

  'streaks.forecast': async (input) => {
    const { site, startUtc, durationS, stepS, minElevationDeg } = input;
    const { nside, smoothFwhmDeg, rewardNside } = input;
    const { figures, grids } = await run({
      study: 'avoidance',
      ...satellitesOf(input),
      ...{ site, startUtc, durationS, stepS, minElevationDeg, nside, smoothFwhmDeg, rewardNside },
    });
    return {
      total: figures.total.value,
      counts: pick(grids.forecast.values, input.pixels),
      reward: pick(grids.reward.values, input.rewardPixels),
    };
  },

  'streaks.avoidance': ({ counts, rewardPixels, ...options }) => {
    const map = new Float64Array(pixelCount(options.nside));
    for (const [pixel, count] of counts) map[pixel] += count;
    return { reward: pick(rewardMap(map, options), rewardPixels) };
  },

  'streaks.constellation': async (input) => {
    const values = await checkScenario({ study: 'streaks', ...satellitesOf(input) });
    const { fleet, members } = await openSkyFleet(values, 0, studyContext());
    const sets = input.indices.map((index) => fleet.elements(index));
    const keys = ['inclinationDeg', 'raanDeg', 'meanAnomalyDeg', 'meanMotionRevPerDay'];
    const { raanDeg, ...rest } = columnsOf(sets, keys);
    return { ...rest, nodeDeg: raanDeg, count: members.length };
  },

  'streaks.healpix': ({ nside, directionsDeg }) =>
    columnsOf(
      directionsDeg.map(([raDeg, decDeg]) => {
        const pixel = ringPixel(nside, { raDeg, decDeg });
        const centre = ringPixelCentre(nside, pixel);
        return {
          ringPixel: pixel,
          nestedPixel: nestedPixel(nside, { raDeg, decDeg }),
          centreRaDeg: centre.raDeg,
          centreDecDeg: centre.decDeg,
        };
      }),
    ),
};
