import { followOrbits } from '../../compute/trajectories.ts';
import { spacedCell } from '../../formats/asteroids/spaced-table.ts';
import { countOf, formatNumber } from '../../formats/number-text.ts';
import { terrestrialMjd } from '../../physics/asteroids/clock.ts';
import {
  checkSegmentCount,
  firstLengthDays,
  type FittedSegment,
  SegmentFitter,
} from '../../physics/asteroids/segment-fit.ts';
import { FITTED } from '../../physics/asteroids/segments.ts';
import { extent, sum } from '../../physics/statistics.ts';
import { mjdLabel } from '../blocks/ephemeris-times.ts';
import {
  bodiesIn,
  describeModel,
  faultsOf,
  faultWarnings,
  mjdOfTime,
  motionCostS,
  openObservatory,
  openOrbits,
} from '../blocks/small-body-sources.ts';
import { type Grid, type Report, type Table, tableOf, type Verdict } from '../result.ts';
import type { StudyContext } from '../study.ts';
import { type FitValues, termsOf } from './fields.ts';

const SAMPLE_COST_S = 1.5e-6;

/** Also refuses a fit that is too large, before any work is done. */
export async function fitCostS(values: FitValues, context: StudyContext): Promise<number> {
  const orbits = await openOrbits(values.orbits, context);
  const lengthDays = values.segmentDays ?? firstLengthDays(values.toleranceMas);
  const segmentCount = orbits.count * Math.ceil(values.spanDays / lengthDays);
  checkSegmentCount(segmentCount);
  const samplesS = SAMPLE_COST_S * segmentCount * values.series.stepCount;
  return samplesS + motionCostS(orbits, values.model, mjdOfTime(values.startUtc, 'tt'));
}

function coefficientGrid(segments: FittedSegment[], width: number): Grid {
  const values = new Float64Array(segments.length * width);
  let at = 0;
  for (const { coefficients } of segments) {
    for (const key of FITTED) {
      values.set(coefficients[key], at);
      at += coefficients[key].length;
    }
  }
  const axes = [
    { label: 'segments', length: segments.length },
    { label: 'terms of RA, Dec, range, V and elongation', length: width },
  ];
  return { label: 'Coefficients', unit: '', axes, values };
}

function verdictOf(
  objectCount: number,
  segmentCount: number,
  failureCount: number,
  toleranceMas: number,
): Verdict {
  const held = `${countOf(segmentCount, 'segment holds', 'segments hold')} ${countOf(objectCount, 'object')} to ${formatNumber(toleranceMas)} mas`;
  return failureCount === 0
    ? { text: `${held} over the whole span.`, tone: 'pass' }
    : {
        text: `${held}, but ${countOf(failureCount, 'segment')} could not be fitted.`,
        tone: 'fail',
      };
}

export async function fitOrbits(values: FitValues, context: StudyContext): Promise<Report> {
  const { timeScale } = values;
  const orbits = await openOrbits(values.orbits, context);
  const observatory = await openObservatory(values.observer, context);
  const bodies = bodiesIn(orbits, [0, orbits.count]);
  const startMjd = mjdOfTime(values.startUtc, timeScale);
  const endMjd = startMjd + values.spanDays;
  const [firstMjd, lastMjd] = [startMjd, endMjd].map((mjd) => terrestrialMjd(mjd, timeScale));
  const trajectories = await followOrbits(
    bodies,
    values.model,
    { firstMjd, lastMjd },
    context.compute,
  );

  const terms = termsOf(values);
  const fitter = new SegmentFitter({ ...values, ...values.series, ...observatory, terms });
  const targets = bodies.map((body, index) => ({ body, trajectory: trajectories[index] }));
  const { segmentDays, objects } = fitter.fit(targets, { startMjd, endMjd }, values.segmentDays);

  const segments = objects.flatMap((fit, object) =>
    fit.segments.map((segment, index) => ({
      id: bodies[object].id,
      number: index + 1,
      ...segment,
    })),
  );
  const failures = objects.flatMap((fit, object) =>
    fit.failures.map((interval) => ({ id: bodies[object].id, ...interval })),
  );
  const intervalColumns = (rows: typeof failures): Table['columns'] =>
    tableOf('', rows, {
      objectId: ['Object', '', ({ id }) => id],
      startMjd: [`Start, ${mjdLabel(timeScale)}`, '', (row) => row.startMjd],
      endMjd: [`End, ${mjdLabel(timeScale)}`, '', (row) => row.endMjd],
    }).columns;
  const residuals = tableOf('', segments, {
    segment: ['Segment', '', ({ number }) => number],
    skyMas: ['Residual on the sky', 'mas', (row) => row.residuals.skyMas],
    rangeAu: ['In range', 'au', (row) => row.residuals.rangeAu],
    magV: ['In V', 'mag', (row) => row.residuals.magV],
    elongationDeg: ['In elongation', '°', (row) => row.residuals.elongationDeg],
  });

  const warnings = [
    ...orbits.warnings,
    ...observatory.warnings,
    ...faultWarnings(faultsOf(bodies, trajectories)),
  ];
  if (bodies.some(({ id }) => spacedCell(id) !== id)) {
    warnings.push(
      'In the coefficient, residual and failure files, the spaces in ids become underscores.',
    );
  }
  const [, worstMas] = extent(segments.map((segment) => segment.residuals.skyMas));
  return {
    verdict: verdictOf(bodies.length, segments.length, failures.length, values.toleranceMas),
    figures: {
      segmentCount: { label: 'Segments', unit: '', value: segments.length },
      segmentDays: { label: 'Common length', unit: 'd', value: segmentDays },
      worstMas: {
        label: 'Largest residual',
        unit: 'mas',
        value: segments.length > 0 ? worstMas : null,
      },
      failureCount: { label: 'Segments that failed', unit: '', value: failures.length },
    },
    tables: {
      segments: {
        label: 'Segments and their largest residuals',
        columns: { ...intervalColumns(segments), ...residuals.columns },
      },
      failures: { label: 'Segments that failed', columns: intervalColumns(failures) },
    },
    grids: { coefficients: coefficientGrid(segments, sum(Object.values(terms))) },
    warnings,
    sources: [
      orbits.source,
      `Seen from ${observatory.name}, with times in ${timeScale.toUpperCase()}.`,
      describeModel(values.model),
    ],
  };
}
