import { countOf, formatFixed, formatNumber } from '../../formats/number-text.ts';
import { sinDeg } from '../../physics/angles.ts';
import { extent, mean } from '../../physics/statistics.ts';
import { Geodesic } from '../../physics/terrain/geodesic.ts';
import { type Skyline, skyline } from '../../physics/terrain/skyline.ts';
import { joinGaps, missingTerrainError } from '../../physics/terrain/terrain.ts';
import {
  groundPhrase,
  missingTiles,
  openTerrain,
  summariseTerrain,
  terrainWarnings,
} from '../ground/ground.ts';
import { placeOf } from '../ground/link.ts';
import { column } from '../result.ts';
import type { Computation, StudyContext } from '../study.ts';
import type { HorizonValues } from './fields.ts';

const USUAL_STEP_M = 30;
const AZIMUTHS_PER_TASK = 90;
const POINT_COST_S = 8e-7;

function azimuthsOf({ azimuthCount }: HorizonValues): number[] {
  return Array.from({ length: azimuthCount }, (_, index) => (360 * index) / azimuthCount);
}

async function stepOfM(values: HorizonValues, context: StudyContext): Promise<number> {
  const { spacingM } = await summariseTerrain(values.terrain, context);
  return values.stepM ?? Math.ceil(Math.min(USUAL_STEP_M, spacingM));
}

/** A task is a run of azimuths, given by the first. */
const computation: Computation<HorizonValues, number, Skyline> = {
  async plan(values, context) {
    const { site, rangeKm, azimuthCount } = values;
    const rim = azimuthsOf(values).map((azimuth) => new Geodesic(site, azimuth).at(1000 * rangeKm));
    const missing = missingTiles(await summariseTerrain(values.terrain, context), [site, ...rim]);
    if (missing.length > 0) throw missingTerrainError(missing);
    const length = Math.ceil(azimuthCount / AZIMUTHS_PER_TASK);
    const points = (azimuthCount * 1000 * rangeKm) / (await stepOfM(values, context));
    return {
      tasks: Array.from({ length }, (_, task) => task * AZIMUTHS_PER_TASK),
      costS: points * POINT_COST_S,
    };
  },

  async run(first, values, context) {
    return skyline(await openTerrain(values.terrain, context), {
      ...values,
      site: placeOf(values.site),
      stepM: await stepOfM(values, context),
      azimuthsDeg: azimuthsOf(values).slice(first, first + AZIMUTHS_PER_TASK),
    });
  },

  async merge(parts, values, context) {
    const elevationDeg = parts.flatMap((part) => part.elevationDeg);
    const distanceKm = parts.flatMap((part) => part.distanceKm);
    const azimuthDeg = azimuthsOf(values).slice(0, elevationDeg.length);
    const [lowestDeg, highestDeg] = extent(elevationDeg);
    const towardsDeg = azimuthDeg[elevationDeg.indexOf(highestDeg)];
    const hiddenPercent = 100 * mean(elevationDeg.map((oneDeg) => sinDeg(Math.max(0, oneDeg))));

    const summary = await summariseTerrain(values.terrain, context);
    const stepM = await stepOfM(values, context);
    const gaps = joinGaps(parts.map((part) => part.gaps));
    const warnings = terrainWarnings(values.terrain, summary, stepM, gaps);
    const openCount = distanceKm.filter((km) => 1000 * (values.rangeKm - km) < stepM).length;
    if (openCount > 0) {
      warnings.push(
        `In ${countOf(openCount, 'direction')} the horizon lies at the end of the range, or beyond.`,
      );
    }
    const span = `from ${formatFixed(lowestDeg, 2)}° to ${formatFixed(highestDeg, 2)}°`;
    return {
      verdict: {
        text: `${groundPhrase(values.terrain)} the horizon runs ${span}, and hides ${formatNumber(hiddenPercent, 2)} % of the sky.`,
        tone: 'neutral',
      },
      figures: {
        highestDeg: {
          label: 'Highest',
          unit: '°',
          value: highestDeg,
          note: `at azimuth ${formatNumber(towardsDeg)}°`,
        },
        meanDeg: { label: 'Mean', unit: '°', value: mean(elevationDeg) },
        lowestDeg: { label: 'Lowest', unit: '°', value: lowestDeg },
        hiddenPercent: {
          label: 'Hidden',
          unit: '%',
          value: hiddenPercent,
          note: 'of the sky above 0°',
        },
      },
      tables: {
        horizon: {
          label: 'Horizon mask',
          columns: {
            azimuthDeg: column('Azimuth', '°', azimuthDeg),
            elevationDeg: column('Elevation', '°', elevationDeg),
            distanceKm: column('Distance', 'km', distanceKm),
          },
        },
      },
      grids: {},
      warnings,
      sources: [`${summary.source} Step: ${formatNumber(stepM)} m, out to ${values.rangeKm} km.`],
    };
  },
};

export default computation;
