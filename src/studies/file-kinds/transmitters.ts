import { countOf } from '../../formats/number-text.ts';
import { readTransmitters } from '../../formats/transmitters.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeTransmitters(bytes: Uint8Array): FileSummary {
  const { format, list, transmitterCount, ignoredCount } = readTransmitters(bytes);
  const ignored = `${countOf(ignoredCount, 'row has', 'rows have')} no catalogue number or no single frequency.`;
  return {
    headline: `${countOf(transmitterCount, 'transmitter')} of ${countOf(list.size, 'satellite')}, ${format}`,
    warnings: ignoredCount > 0 ? [ignored] : [],
    skipped: [],
  };
}
