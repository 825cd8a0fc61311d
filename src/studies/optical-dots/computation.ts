import { countOf, formatFixed } from '../../formats/number-text.ts';
import { countAbove } from '../../physics/optical/circles.ts';
import { type DotScene, type DottedShell, forEachDot } from '../../physics/optical/dots.ts';
import {
  pointSources,
  scatteredCdM2,
  scatteredMap,
  thinSources,
} from '../../physics/optical/scatter.ts';
import { bodyDirection } from '../../physics/optical/sphere.ts';
import { extent, sum } from '../../physics/statistics.ts';
import {
  checkDotCount,
  dotsAboveHorizon,
  dotTable,
  NAKED_EYE_MAG,
  RECOMMENDED_MAG,
} from '../analytic/dots.ts';
import {
  describeOutput,
  inShownUnit,
  scaleFigures,
  type Shown,
  skyGridOf,
} from '../analytic/outputs.ts';
import { openShells, realisationWarnings } from '../analytic/shells.ts';
import { daylightWarnings, describeSun, sunFigures, sunOf } from '../analytic/sun.ts';
import { column, type Report, type Table, tableOf } from '../result.ts';
import type { Computation } from '../study.ts';
import type { OpticalDotsValues } from './fields.ts';

const GLOW_ROWS = 45;
const MAGNITUDE_STEP = 0.25;
const MAX_SIDE_VIEW_DOTS = 12_000;

const GLOW_COST_S = 0.02;
const SATELLITE_COST_S = 2e-7;

function satelliteCount(shells: DottedShell[]): number {
  return sum(shells.map(({ count }) => count));
}

function histogram(magnitudes: number[]): Table {
  const bins = magnitudes.map((magnitude) => Math.floor(magnitude / MAGNITUDE_STEP));
  const [first, last] = extent(bins);
  const counts = new Array<number>(bins.length > 0 ? last - first + 1 : 0).fill(0);
  for (const bin of bins) counts[bin - first]++;
  return tableOf('Sunlit satellites by magnitude', counts, {
    fromMag: ['From', 'mag', (_, bin) => (first + bin) * MAGNITUDE_STEP],
    toMag: ['To', 'mag', (_, bin) => (first + bin + 1) * MAGNITUDE_STEP],
    count: ['Satellites', '', (count) => count],
  });
}

/** An even share of all satellites, round the whole Earth. */
function sideViewTable(shells: DottedShell[], scene: DotScene): Table {
  const share = MAX_SIDE_VIEW_DOTS / satelliteCount(shells);
  const [xs, ys, zs]: number[][] = [[], [], []];
  const areLit: boolean[] = [];
  let owed = 0;
  for (const shell of shells) {
    forEachDot(shell, scene, (_index, x, y, z, isLit) => {
      owed += share;
      if (owed < 1) return;
      owed %= 1;
      xs.push(x);
      ys.push(y);
      zs.push(z);
      areLit.push(isLit);
    });
  }
  return {
    label: 'Satellites of the side view',
    columns: {
      xKm: column("Towards the site's meridian", 'km', Float32Array.from(xs)),
      yKm: column('East', 'km', Float32Array.from(ys)),
      zKm: column('North', 'km', Float32Array.from(zs)),
      isLit: column('Sunlit', '', areLit),
    },
  };
}

function dotsReport(
  shells: DottedShell[],
  scene: DotScene,
  shown: Shown,
): Omit<Report, 'sources' | 'warnings'> {
  const { latitudeDeg, sun } = scene;
  const dots = dotsAboveHorizon(shells, scene);
  const lit = dots.filter(({ isLit }) => isLit);
  const magnitudes = lit.map(({ magnitude }) => magnitude);
  const brighterThan = (limit: number): number => magnitudes.filter((own) => own < limit).length;
  const expected = countAbove(shells, {
    latitudeDeg,
    minElevationDeg: 0,
    sunDeclinationDeg: sun.declinationDeg,
    sunHourAnglesDeg: [sun.hourAngleDeg],
  });
  const sources = pointSources(lit);
  const glow = scatteredMap(thinSources(sources), GLOW_ROWS);
  const zenithCdM2 = scatteredCdM2(sources, { azimuthDeg: 0, elevationDeg: 90 });
  const output = describeOutput(shown);
  const [recommended, nakedEye] = [RECOMMENDED_MAG, NAKED_EYE_MAG].map(brighterThan);
  const sunDeg = formatFixed(bodyDirection(latitudeDeg, sun).elevationDeg, 1);
  const text =
    `With the Sun at ${sunDeg}°, the sky holds ${countOf(lit.length, 'sunlit satellite')}, ` +
    `${recommended > 0 ? recommended.toLocaleString('en') : 'none'} of them brighter than magnitude ${RECOMMENDED_MAG}.`;

  return {
    verdict: { text, tone: 'neutral' },
    figures: {
      litCount: {
        label: 'Sunlit',
        unit: '',
        value: lit.length,
        note: `of ${dots.length.toLocaleString('en')} above the horizon`,
      },
      expectedLitCount: {
        label: 'Sunlit on average',
        unit: '',
        value: expected.lit[0],
        note: 'by the smooth model',
      },
      brighterThan7: {
        label: 'Brighter than 7 mag',
        unit: '',
        value: recommended,
      },
      brighterThan6: { label: 'Brighter than 6 mag', unit: '', value: nakedEye },
      scatteredAtZenith: {
        ...output,
        value: inShownUnit(shown, zenithCdM2),
        note: 'at the zenith',
      },
      ...sunFigures(latitudeDeg, sun),
      ...scaleFigures(shown, glow),
    },
    tables: {
      dots: dotTable(dots),
      magnitudes: histogram(magnitudes),
      sideView: sideViewTable(shells, scene),
    },
    grids: { map: skyGridOf(shown, glow) },
  };
}

const computation: Computation<OpticalDotsValues, 'dots', Report> = {
  async plan(values, context) {
    const { shells } = await openShells(values, context);
    checkDotCount(shells);
    return { tasks: ['dots'], costS: GLOW_COST_S + satelliteCount(shells) * SATELLITE_COST_S };
  },

  async run(_task, values, context) {
    const { site, elapsedS, brightnessUnit } = values;
    const { shells, sources, warnings } = await openShells(values, context);
    const scene = { latitudeDeg: site.latitudeDeg, sun: sunOf(values.sun, site), elapsedS };
    return {
      ...dotsReport(shells, scene, { output: 'scattered', selection: 'all', brightnessUnit }),
      sources: [...sources, describeSun(site, scene.sun)],
      warnings: [
        ...warnings,
        ...daylightWarnings(site.latitudeDeg, scene.sun),
        ...realisationWarnings(values),
      ],
    };
  },

  merge: ([report]) => Promise.resolve(report),
};

export default computation;
