import { readObservatories } from '../../formats/asteroids/mpc.ts';
import { countOf } from '../../formats/number-text.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeObservatories(bytes: Uint8Array): FileSummary {
  return {
    headline: countOf(readObservatories(bytes).size, 'observatory code'),
    warnings: [],
    skipped: [],
  };
}
