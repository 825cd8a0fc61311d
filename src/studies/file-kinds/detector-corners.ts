import { readDetectors } from '../../formats/asteroids/detectors.ts';
import { countOf } from '../../formats/number-text.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeDetectors(bytes: Uint8Array): FileSummary {
  return { headline: countOf(readDetectors(bytes).length, 'detector'), warnings: [], skipped: [] };
}
