import { countOf, formatNumber } from '../../formats/number-text.ts';
import { formatDuration } from '../../formats/time-text.ts';
import { type Interval, lengthS, totalS } from '../../physics/passes/intervals.ts';
import { extent, sum } from '../../physics/statistics.ts';
import { formatUtc } from '../../physics/time/scales.ts';
import { describeAtmosphere } from '../blocks/atmosphere.ts';
import { describeHorizonSource } from '../blocks/horizon.ts';
import { observationSources, observationWarnings } from '../blocks/observation.ts';
import { type Figure, type Report, rowCount } from '../result.ts';
import { crossingTable, followTable, passTable } from './event-tables.ts';
import type { Link } from './link.ts';
import { quietTables, type QuietTimes, quietTimesOf, timelineTable } from './quiet.ts';
import { Rows } from './rows.ts';
import type { Scene } from './scene.ts';
import { CROSSING_KEYS, ELIGIBLE_KEYS, type Part, PASS_KEYS } from './search.ts';

/** Real elements place a satellite to about 0.1°, which decides a crossing of a beam like this. */
const NARROW_BEAM_DEG = 0.5;

const count = (label: string, value: number, note?: string): Figure => ({
  label,
  unit: '',
  value,
  ...(note && { note }),
});

function longestS(intervals: Interval[]): number {
  return Math.max(0, extent(intervals.map(lengthS))[1]);
}

function quietFigures(
  { durationS, widthDeg, values }: Scene,
  times: QuietTimes,
  crossingCount: number,
): Report['figures'] {
  const busyS = totalS(times.busy);
  const withSource = values.pointing.kind === 'track' ? 'with the source up' : undefined;
  return {
    crossingCount: count(
      'Beam crossings',
      crossingCount,
      `${formatNumber((3600 * crossingCount) / durationS, 3)} an hour`,
    ),
    busyS: { label: 'Busy time', unit: 's', value: busyS },
    busyPercent: {
      label: 'Busy',
      unit: '%',
      value: (100 * busyS) / durationS,
      note: `${formatDuration(busyS)} of ${formatDuration(durationS)}`,
    },
    longestQuietS: {
      label: 'Longest quiet stretch, source up or not',
      unit: 's',
      value: longestS(times.quiet),
    },
    longestUsableS: {
      label: 'Longest quiet stretch',
      unit: 's',
      value: longestS(times.usable),
      note: withSource,
    },
    beamwidthDeg: {
      label: 'Beam',
      unit: '°',
      value: widthDeg,
      note: values.beam.marginDeg > 0 ? 'full width, with the margin' : 'full width',
    },
  };
}

function beamVerdict(
  { values, widthDeg, startUnixS, durationS }: Scene,
  times: QuietTimes,
  crossingCount: number,
): string {
  const beam = `the ${formatNumber(widthDeg, 3)}° beam`;
  const busy = `${formatNumber((100 * totalS(times.busy)) / durationS, 2)} % of the time`;
  const lead =
    crossingCount === 0
      ? `Nothing crosses ${beam}`
      : `Satellites cross ${beam} ${countOf(crossingCount, 'time')}, ${busy}`;
  const slot = times.slots.at(0);
  const length = `${values.quiet.lengthMin} min`;
  if (!slot) return `${lead}; the window holds no ${length} with the source up.`;
  const start = formatUtc(Math.ceil(startUnixS + slot.startS), 0)
    .replace('T', ' ')
    .replace('Z', ' UTC');
  return `${lead}; the quietest ${length} start at ${start}, ${slot.busyS > 0 ? `with ${formatDuration(slot.busyS)} busy` : 'with no crossing'}.`;
}

function beamWarnings({ values, widthDeg, durationS }: Scene, times: QuietTimes): string[] {
  const warnings: string[] = [];
  const downShare = 1 - totalS(times.observable) / durationS;
  if (downShare > 0.001) {
    warnings.push(
      `The source is too low for ${formatNumber(100 * downShare, 2)} % of the window. The busy share is of the whole window.`,
    );
  }
  const isReal = values.constellations.some(({ kind }) => kind === 'elements');
  if (isReal && widthDeg < NARROW_BEAM_DEG && values.beam.marginDeg === 0) {
    warnings.push(
      'Element sets place a satellite to about 0.1° at best, much of this beam. Add a margin to the beam.',
    );
  }
  return warnings;
}

function sourcesOf(scene: Scene): string[] {
  const { site, transmitters, power } = scene.values;
  const { file } = transmitters;
  const dropped = countOf(scene.droppedCount, 'satellite');
  return [
    ...observationSources(scene),
    ...describeHorizonSource(site),
    file &&
      `Transmitters from ${file.name} (SHA-256 ${file.sha256}): ${dropped} dropped. A list knows nothing of harmonics or unintended emission.`,
    power.kind === 'none' ? null : describeAtmosphere(power.atmosphere),
  ].filter((source) => source !== null);
}

export function reportOf(scene: Scene, parts: Part[], link: Link | null): Report {
  const { values, aim } = scene;
  const total = (key: 'satelliteCount' | 'passCount' | 'absentCount'): number =>
    sum(parts.map((part) => part[key]));
  const passes = values.listPasses
    ? new Rows(
        PASS_KEYS,
        parts.map((part) => part.passes),
      )
    : null;
  const satellites = countOf(total('satelliteCount'), 'satellite');
  const report: Report = {
    verdict: {
      text: `${satellites} make ${countOf(total('passCount'), 'pass', 'passes')} above ${values.minElevationDeg}°.`,
      tone: 'neutral',
    },
    figures: {
      satelliteCount: count('Satellites', total('satelliteCount')),
      passCount: count(
        'Passes',
        total('passCount'),
        `above ${values.minElevationDeg}°, of ${satellites}`,
      ),
    },
    tables: {},
    grids: {},
    warnings: observationWarnings(scene),
    sources: sourcesOf(scene),
  };
  if (total('absentCount') > 0) {
    report.warnings.push(
      `${countOf(total('absentCount'), 'satellite')} had decayed or could not be propagated for some or all of the window.`,
    );
  }

  let busy: Interval[] = [];
  if (aim) {
    const crossings = new Rows(
      CROSSING_KEYS,
      parts.map((part) => part.crossings),
    );
    const times = quietTimesOf(scene, aim, crossings);
    busy = times.busy;
    report.verdict.text = beamVerdict(scene, times, crossings.count);
    Object.assign(report.figures, quietFigures(scene, times, crossings.count));
    Object.assign(
      report.tables,
      { crossings: crossingTable(scene, crossings, link) },
      quietTables(scene, times),
    );
    report.warnings.push(...beamWarnings(scene, times));
  }
  if (values.follow.kind === 'plan') {
    const eligible = new Rows(
      ELIGIBLE_KEYS,
      parts.map((part) => part.eligible),
    );
    report.tables.follow = followTable(scene, eligible, values.follow.minSeparationS);
    const taken = rowCount(report.tables.follow);
    report.figures.eligibleCount = count('Passes within the limits', eligible.count);
    report.figures.followCount = count('Passes to follow', taken);
    if (!aim)
      report.verdict.text = report.verdict.text.replace(
        /\.$/,
        `; the dish can follow ${taken} of them in turn.`,
      );
  }
  if (passes) report.tables.passes = passTable(scene, passes);
  report.tables.timeline = timelineTable(scene, busy, passes);
  return report;
}
