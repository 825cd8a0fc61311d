import { type ElementFile, readElements } from '../../formats/elements/read.ts';
import { countOf } from '../../formats/number-text.ts';
import { extent, median } from '../../physics/statistics.ts';
import type { FileSummary } from '../data-files.ts';

export function elementFileWarnings(file: ElementFile): string[] {
  const warnings: string[] = [];
  if (file.skippedCount > 0) {
    const { place, reason } = file.skipped[0];
    const skipped = countOf(file.skippedCount, 'record was', 'records were');
    warnings.push(`${skipped} skipped, the first at ${place}: ${reason}`);
  }
  if (file.badChecksumCount > 0) {
    const sets = countOf(file.badChecksumCount, 'set was', 'sets were');
    warnings.push(`${sets} loaded in spite of a wrong checksum.`);
  }
  return warnings;
}

export function summariseElements(file: ElementFile): FileSummary {
  const { sets, format, skipped } = file;
  const satelliteCount = new Set(sets.map(({ id }) => id)).size;
  const inSets = satelliteCount < sets.length ? ` in ${countOf(sets.length, 'set')}` : '';
  const epochs = sets.map(({ epochUnixS }) => epochUnixS);
  const [firstUnixS, lastUnixS] = extent(epochs);
  return {
    headline: `${countOf(satelliteCount, 'satellite')}${inSets}, ${format}`,
    epochs: { firstUnixS, medianUnixS: median(epochs), lastUnixS },
    warnings: elementFileWarnings(file),
    skipped: skipped.map(({ place, reason }) => `${place}: ${reason}`),
  };
}

export default function describeElements(bytes: Uint8Array): FileSummary {
  return summariseElements(readElements(bytes));
}
