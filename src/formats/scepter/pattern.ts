// SCEPTer's antenna pattern files, format "v1".
import type { PatternAxis, PatternTable } from '../../physics/beams/pattern-table.ts';
import { extent } from '../../physics/statistics.ts';
import { formatFixed } from '../number-text.ts';
import { ScepterRecord } from './record.ts';

export interface PatternFile extends PatternTable {
  warnings: string[];
}

const MAX_AXIS_ENTRIES = 50_000;
const SLACK = 1e-6;
const MAX_PEAK_GAP_DB = 10;
const SUSPECT_PEAK_GAP_DB = 0.5;

function axisOf(file: ScepterRecord, key: string, fromDeg: number, toDeg: number): PatternAxis {
  const anglesDeg = file.numbers(key);
  const last = anglesDeg.length - 1;
  if (last < 1 || last >= MAX_AXIS_ENTRIES) {
    file.refuse(key, `must hold 2 to ${MAX_AXIS_ENTRIES} angles; it has ${anglesDeg.length}`);
  }
  anglesDeg.forEach((angleDeg, index) => {
    if (angleDeg < anglesDeg[index - 1]) file.refuse(key, `falls at ${angleDeg}°`);
    if (angleDeg === anglesDeg[index - 2]) file.refuse(key, `has ${angleDeg}° three times`);
  });
  const startsWell =
    fromDeg === 0 ? Math.abs(anglesDeg[0]) <= SLACK : anglesDeg[0] <= fromDeg + SLACK;
  if (!startsWell || anglesDeg[last] < toDeg - SLACK) {
    const given = `${anglesDeg[0]}° to ${anglesDeg[last]}°`;
    file.refuse(key, `must run from ${fromDeg}° to ${toDeg}°; it runs from ${given}`);
  }
  return { anglesDeg, wraps: false };
}

function gridOf(file: ScepterRecord): Pick<PatternTable, 'layout' | 'axes'> {
  const round = (name: string): PatternAxis => ({
    ...axisOf(file, `${name}_grid_deg`, -180, 180),
    wraps: file.flag(`${name}_wraps`, true),
  });
  if (file.pick('kind', { '1d_axisymmetric': true, '2d': false })) {
    return { layout: 'offAxis', axes: [axisOf(file, 'grid_deg', 0, 180)] };
  }
  if (file.pick('grid_mode', { az_el: true, theta_phi: false }, 'az_el')) {
    return { layout: 'azEl', axes: [round('az'), axisOf(file, 'el_grid_deg', -90, 90)] };
  }
  return { layout: 'thetaPhi', axes: [axisOf(file, 'theta_grid_deg', 0, 180), round('phi')] };
}

function gainsOf(file: ScepterRecord, axes: PatternAxis[]): number[] {
  const [rows, columns] = axes.map(({ anglesDeg }) => anglesDeg.length);
  const given = axes.length === 1 ? file.numbers('gain_db') : file.rows('gain_db', columns);
  if (given.length !== rows) {
    file.refuse('gain_db', `has ${given.length} entries, but its first axis has ${rows}`);
  }
  return given.flat();
}

export function readPatternFile(content: Uint8Array | string): PatternFile {
  const file = ScepterRecord.parse(content);
  file.pick('scepter_antenna_pattern_format', { v1: true });
  const isRelative = file.pick('normalisation', { absolute: false, relative: true });
  const isPeakOfTable = file.pick('peak_gain_source', { explicit: false, lut: true });
  const declaredDbi = file.number('peak_gain_dbi');
  const grid = gridOf(file);
  const gainsDb = gainsOf(file, grid.axes);
  const [, highestDb] = extent(gainsDb);

  if (isRelative && highestDb > SLACK) {
    file.refuse('gain_db', `is relative to the peak, so it cannot reach ${highestDb} dB`);
  }
  const gapDb = isRelative ? 0 : Math.abs(highestDb - declaredDbi);
  const gap = `is ${formatFixed(gapDb, 1)} dB from the table's highest gain, ${highestDb} dBi`;
  if (gapDb > MAX_PEAK_GAP_DB) file.refuse('peak_gain_dbi', gap);
  const isSuspect = isPeakOfTable && gapDb > SUSPECT_PEAK_GAP_DB;
  return {
    ...grid,
    gainsDbi: Float64Array.from(gainsDb, (gainDb) => gainDb + (isRelative ? declaredDbi : 0)),
    peakGainDbi: isPeakOfTable && !isRelative ? highestDb : declaredDbi,
    warnings: isSuspect ? [`peak_gain_dbi ${gap}, which is used instead.`] : [],
  };
}
