import { readCoefficients } from '../../formats/asteroids/coefficients.ts';
import { countOf } from '../../formats/number-text.ts';
import { spanOfSegments } from '../../physics/asteroids/segments.ts';
import type { FileSummary } from '../data-files.ts';

export default function describeCoefficients(bytes: Uint8Array): FileSummary {
  const objects = readCoefficients(bytes);
  const span = spanOfSegments([...objects.values()].flat()).join(' to ');
  return { headline: `${countOf(objects.size, 'object')}, MJD ${span}`, warnings: [], skipped: [] };
}
