import { formatFixed, formatNumber } from '../../formats/number-text.ts';
import { parseTime } from '../../formats/time-text.ts';
import { brightStars, northboundSunRaDeg } from '../../physics/optical/bright-stars.ts';
import { skyTotals } from '../../physics/optical/sky-totals.ts';
import { bodyDirection } from '../../physics/optical/sphere.ts';
import { localApparentSiderealDeg } from '../../physics/sky/precession.ts';
import { shellSumCostS } from '../analytic/cost.ts';
import { checkDotCount, dotsAboveHorizon, dotTable } from '../analytic/dots.ts';
import {
  describeInstrument,
  instrumentWarnings,
  lossFigure,
  outputText,
  skyGridOf,
} from '../analytic/outputs.ts';
import { openShells, realisationWarnings } from '../analytic/shells.ts';
import { daylightWarnings, describeSun, sunFigures, sunOf } from '../analytic/sun.ts';
import { numbersOf, type Report, type Table, tableOf } from '../result.ts';
import type { Computation } from '../study.ts';
import type { OpticalSkyValues } from './fields.ts';
import { skyMap, steadyScale } from './map.ts';
import { openScene, type Scene } from './scene.ts';
import { almucantarTable, directionTable } from './summary.ts';

/** Few observations are made lower than this. */
const HEADLINE_ELEVATION_DEG = 30;

const TOTALS_COST_S_PER_SHELL = 2e-4;

function starTable({ values, latitudeDeg, sun }: Scene): Table {
  const siderealDeg =
    values.sun.kind === 'time'
      ? localApparentSiderealDeg(parseTime(values.sun.timeUtc), values.site.longitudeDeg)
      : sun.hourAngleDeg + northboundSunRaDeg(sun.declinationDeg);
  return tableOf('Bright stars', brightStars(latitudeDeg, siderealDeg), {
    name: ['Star', '', (star) => star.name],
    azimuthDeg: ['Azimuth', '°', (star) => star.azimuthDeg],
    elevationDeg: ['Elevation', '°', (star) => star.elevationDeg],
    magnitude: ['Magnitude', 'mag', (star) => star.magnitude],
  });
}

function headline(scene: Scene, almucantars: Table): Pick<Report, 'verdict' | 'figures'> {
  const above = (key: string, elevationDeg = HEADLINE_ELEVATION_DEG): number =>
    numbersOf(almucantars, key)[scene.minElevationsDeg.indexOf(elevationDeg)];
  const [trails, lossPercent, lit] = [above('detectedTrails'), above('loss'), above('litCount')];
  const { elevationDeg } = bodyDirection(scene.latitudeDeg, scene.sun);
  const where = `above ${HEADLINE_ELEVATION_DEG}°`;
  const effect =
    trails > 0
      ? `an exposure of ${formatNumber(scene.instrument.exposureS)} s ${where} has on average ` +
        `${formatNumber(trails, 2)} detected trails and loses ${outputText(lossPercent, '%', 2)} of its data`
      : `the instrument detects no satellite ${where}`;
  return {
    verdict: {
      text: `With the Sun at ${formatFixed(elevationDeg, 1)}°, ${effect}.`,
      tone: 'neutral',
    },
    figures: {
      detectedTrails: {
        label: 'Detected trails',
        unit: '',
        value: trails,
        note: `per exposure, mean ${where}`,
      },
      lossPercent: lossFigure('Data lost', lossPercent / 100, `mean ${where}`),
      litCount: { label: 'Sunlit satellites', unit: '', value: lit, note: where },
      litCountAboveHorizon: {
        label: 'Sunlit in the whole sky',
        unit: '',
        value: above('litCount', 0),
        note: 'above the horizon',
      },
    },
  };
}

/** All is one task, which takes milliseconds. */
const computation: Computation<OpticalSkyValues, 'sky', Omit<Report, 'warnings' | 'sources'>> = {
  async plan(values, context) {
    const { shells } = await openShells(values, context);
    if (values.showDots) checkDotCount(shells);
    const mapS = shellSumCostS(shells.length, (90 * 360) / values.cellDeg ** 2, context);
    return { tasks: ['sky'], costS: mapS + shells.length * TOTALS_COST_S_PER_SHELL };
  },

  async run(_task, values, context) {
    const scene = await openScene(values, context);
    const totals = skyTotals(scene.rings, scene.sun, scene.detector);
    const map = await skyMap(scene, totals.sources, context);
    const tables: Report['tables'] = {
      almucantars: almucantarTable(scene, totals, map),
      directions: directionTable(scene, totals),
    };
    if (values.showStars) tables.stars = starTable(scene);
    if (values.showDots) {
      tables.dots = dotTable(dotsAboveHorizon(scene.shells, { ...scene, elapsedS: 0 }));
    }
    const { verdict, figures } = headline(scene, tables.almucantars);
    const scale = await steadyScale(scene, context);
    return {
      verdict,
      figures: { ...figures, ...sunFigures(scene.latitudeDeg, scene.sun), ...scale },
      tables,
      grids: { map: skyGridOf(values, map) },
    };
  },

  async merge([part], values, context) {
    const { sources, warnings } = await openShells(values, context);
    const sun = sunOf(values.sun, values.site);
    return {
      ...part,
      sources: [...sources, describeInstrument(values.instrument), describeSun(values.site, sun)],
      warnings: [
        ...warnings,
        ...daylightWarnings(values.site.latitudeDeg, sun),
        ...instrumentWarnings(values.instrument),
        ...(values.showDots ? realisationWarnings(values) : []),
      ],
    };
  },
};

export default computation;
