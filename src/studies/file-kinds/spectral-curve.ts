import { readCurve } from '../../formats/asteroids/curve.ts';
import { countOf, formatNumber } from '../../formats/number-text.ts';
import { extent } from '../../physics/statistics.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeCurve(bytes: Uint8Array): FileSummary {
  const { wavelengthsNm } = readCurve(bytes);
  const range = extent(wavelengthsNm).map((wavelengthNm) => formatNumber(wavelengthNm));
  return {
    headline: `${countOf(wavelengthsNm.length, 'point')}, ${range.join(' to ')} nm`,
    warnings: [],
    skipped: [],
  };
}
