import { countOf, formatNumber } from '../../formats/number-text.ts';
import { concatenated, sum } from '../../physics/statistics.ts';
import { nameAndHash } from '../blocks/files.ts';
import { describeModel, faultWarnings, phaseWarnings } from '../blocks/small-body-sources.ts';
import type { Figure, Report } from '../result.ts';
import type { StudyContext } from '../study.ts';
import { completenessTable, type ObjectTally, tallyObjects } from './completeness.ts';
import { joinRows, type SurveyPart } from './observe.ts';
import { openColors, photometryOf } from './photometry.ts';
import type { Scene } from './scene.ts';
import { streakNotes } from './streaks.ts';
import { coverageTable, objectsTable, observationsTable } from './tables.ts';

interface Counts {
  orbits: number;
  observations: number;
  objects: number;
  detections: number;
  seen: number;
  spoilt: number;
  lost: number;
}

function countsOf(tallies: ObjectTally[], orbits: number, minDetections: number): Counts {
  const seen = tallies.filter(({ detectionCount }) => detectionCount >= minDetections);
  return {
    orbits,
    observations: sum(tallies.map(({ observationCount }) => observationCount)),
    objects: tallies.length,
    detections: sum(tallies.map(({ detectionCount }) => detectionCount)),
    seen: seen.length,
    spoilt: sum(tallies.map(({ spoiltCount }) => spoiltCount)),
    lost: seen.filter(
      ({ detectionCount, spoiltCount }) => detectionCount - spoiltCount < minDetections,
    ).length,
  };
}

function timesOf(count: number): string {
  return count === 1 ? 'once' : `${count} times`;
}

function verdictText(counts: Counts, { values }: Scene, canJudge: boolean): string {
  const ofAll = (count: number): string =>
    `${count.toLocaleString('en')} of ${countOf(counts.orbits, 'object')} (${formatNumber((100 * count) / counts.orbits, 3)} %)`;
  if (counts.observations === 0)
    return `Of ${countOf(counts.orbits, 'object')}, none lies in a visit.`;
  if (!canJudge) {
    return `The visits hold ${ofAll(counts.objects)} in ${countOf(counts.observations, 'observation')}, but what is detected cannot be judged.`;
  }
  const spoilt =
    values.constellations.length > 0
      ? `, of which satellite streaks spoil ${counts.spoilt.toLocaleString('en')} (${formatNumber((100 * counts.spoilt) / Math.max(1, counts.detections), 2)} %)`
      : '';
  return `The survey detects ${ofAll(counts.seen)} at least ${timesOf(values.minDetections)}, and makes ${countOf(counts.detections, 'detection')}${spoilt}.`;
}

function figuresOf(counts: Counts, { values, survey }: Scene): Report['figures'] {
  const figure = (label: string, value: number, note: string): Figure => ({
    label,
    unit: '',
    value,
    note,
  });
  const needed = `at least ${timesOf(values.minDetections)}`;
  const percent = (label: string, part: number, whole: number, note: string): Figure => ({
    label,
    unit: '%',
    value: whole > 0 ? (100 * part) / whole : null,
    note,
  });
  return {
    seenPercent: percent('Share seen', counts.seen, counts.orbits, `detected ${needed}`),
    observationCount: figure(
      'Observations',
      counts.observations,
      'an object in a visit, however faint',
    ),
    detectionCount: figure('Detections', counts.detections, 'brighter than the 5σ depth'),
    objectCount: figure(
      'Objects in a visit',
      counts.objects,
      `of ${countOf(counts.orbits, 'orbit')}`,
    ),
    seenCount: figure('Objects seen', counts.seen, `detected ${needed}`),
    visitCount: figure('Visits', survey.visits.length, 'in the survey'),
    ...(values.constellations.length > 0 && {
      spoiltPercent: percent(
        'Share spoilt',
        counts.spoilt,
        counts.detections,
        `of the detections, by streaks ${values.streakWidthArcsec}″ wide`,
      ),
      spoiltCount: figure(
        'Detections spoilt',
        counts.spoilt,
        `within a streak ${values.streakWidthArcsec}″ wide`,
      ),
      lostCount: figure('Objects lost to streaks', counts.lost, `no longer detected ${needed}`),
    }),
  };
}

function cameraNotes({
  values: { footprint },
  survey,
}: Scene): Pick<Report, 'sources' | 'warnings'> {
  if (footprint.kind !== 'camera') return { sources: [], warnings: [] };
  const layout = footprint.corners ? nameAndHash(footprint.corners) : 'the LSST camera as designed';
  const isUnturned = survey.visits.some(({ rotSkyPosDeg }) => Number.isNaN(rotSkyPosDeg));
  return {
    sources: [`Detectors: ${layout}.`],
    warnings: isUnturned ? ['Visits without a rotation (rotSkyPos) were taken with north up.'] : [],
  };
}

export async function reportOf(
  scene: Scene,
  parts: SurveyPart[],
  context: StudyContext,
): Promise<Report> {
  const { values, orbits, survey, observatory } = scene;
  const rows = joinRows(parts);
  const hMags = concatenated(parts.map((part) => part.hMags));
  const colors = await context.cached('colours', values.colors, () =>
    openColors(values.colors, context),
  );
  const photometry = photometryOf(rows, scene, colors);
  const tallies = tallyObjects(rows, photometry.marginMag, hMags, values.minDetections);
  const counts = countsOf(tallies, hMags.length, values.minDetections);
  const streaks = await streakNotes(scene, context);
  const camera = cameraNotes(scene);
  return {
    verdict: {
      text: verdictText(counts, scene, photometry.marginMag.some(Number.isFinite)),
      tone: 'neutral',
    },
    figures: figuresOf(counts, scene),
    tables: {
      observations: observationsTable(rows, photometry, scene),
      objects: objectsTable(tallies, rows, photometry),
      completeness: completenessTable(tallies, hMags, values.minDetections),
      coverage: coverageTable(survey.visits),
    },
    grids: {},
    warnings: [
      ...[orbits, survey, observatory, camera, photometry].flatMap(({ warnings }) => warnings),
      ...faultWarnings(parts.flatMap(({ faults }) => faults)),
      ...phaseWarnings(rows.phaseDeg),
      ...streaks.warnings,
    ],
    sources: [
      orbits.source,
      survey.source,
      `Seen from ${observatory.name}, at the ${values.at} of each visit.`,
      ...camera.sources,
      describeModel(values.model),
      ...streaks.sources,
    ],
  };
}
