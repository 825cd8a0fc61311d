// The loss of the path as one input runs through its range.
import { p452 } from '../../physics/terrain/p452/loss.ts';
import { MAX_RECOMMENDED_GHZ, TIME_RANGE_PERCENT } from '../../physics/terrain/p452/model.ts';
import { type Table, tableOf } from '../result.ts';
import type { StudyContext } from '../study.ts';
import type { PathValues } from './fields.ts';
import { openRoute, p452InputOf } from './route.ts';
import { SWEEP_LABELS, type SweepKey } from './labels.ts';

const POINTS = 61;

interface Sweep {
  unit: string;
  input: 'frequencyGHz' | 'timePercent' | 'txHeightM' | 'rxHeightM';
  /** Widened to take in the scenario's own value. */
  min: number;
  max: number;
}

const SWEEPS: Record<SweepKey, Sweep> = {
  frequencyGHz: { unit: 'GHz', input: 'frequencyGHz', min: 0.1, max: MAX_RECOMMENDED_GHZ },
  annualPercent: { unit: '%', input: 'timePercent', ...TIME_RANGE_PERCENT },
  transmitterHeightM: { unit: 'm', input: 'rxHeightM', min: 1, max: 300 },
  telescopeHeightM: { unit: 'm', input: 'txHeightM', min: 1, max: 300 },
};

/** The first column is the swept input, evenly spaced in its logarithm. */
export async function sweep(
  key: SweepKey,
  values: PathValues,
  context: StudyContext,
): Promise<Table> {
  const { unit, input: name, ...range } = SWEEPS[key];
  const label = SWEEP_LABELS[key];
  const input = await p452InputOf(values, await openRoute(values, context), context);
  const [min, max] = [Math.min(range.min, input[name]), Math.max(range.max, input[name])];
  const rows = Array.from({ length: POINTS }, (_, point) => {
    const value = Math.min(max, min * (max / min) ** (point / (POINTS - 1)));
    return { value, ...p452({ ...input, [name]: value }) };
  });
  return tableOf(`Loss by ${label.toLowerCase()}`, rows, {
    [key]: [label, unit, (row) => row.value],
    lossDb: ['Total loss', 'dB', (row) => row.totalDb],
    freeSpaceDb: ['Free space, gases and focusing', 'dB', (row) => row.lb0pDb],
    diffractionDb: ['Diffraction', 'dB', (row) => row.lbdDb],
    troposcatterDb: ['Troposcatter', 'dB', (row) => row.lbsDb],
    ductingDb: ['Ducting', 'dB', (row) => row.lbaDb],
  });
}
