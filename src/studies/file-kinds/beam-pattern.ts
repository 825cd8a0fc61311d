import { countOf, formatFixed } from '../../formats/number-text.ts';
import { readPatternFile } from '../../formats/scepter/pattern.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeBeamPattern(bytes: Uint8Array): FileSummary {
  const { axes, gainsDbi, peakGainDbi, warnings } = readPatternFile(bytes);
  const size = countOf(gainsDbi.length, 'gain');
  const headline = `A ${axes.length}-D pattern of ${size}, peak ${formatFixed(peakGainDbi, 1)} dBi`;
  return { headline, warnings, skipped: [] };
}
