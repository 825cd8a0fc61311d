import { countOf } from '../../formats/number-text.ts';
import { readVisits, type VisitFile } from '../../formats/visits/read.ts';
import { formatUtc, unixSOfMjd } from '../../physics/time/scales.ts';
import type { FileSummary } from '../data-files.ts';

export function visitFileWarnings({ blankCount }: VisitFile): string[] {
  if (blankCount === 0) return [];
  return [
    `${countOf(blankCount, 'row was', 'rows were')} left out for want of a time or a centre.`,
  ];
}

export default async function describeVisits(bytes: Uint8Array): Promise<FileSummary> {
  const file = await readVisits(bytes);
  const { visits, format } = file;
  const days = [visits[0], visits[visits.length - 1]].map(({ startMjd }) =>
    formatUtc(unixSOfMjd(startMjd), 0).slice(0, 10),
  );
  return {
    headline: `${countOf(visits.length, 'visit')}, ${[...new Set(days)].join(' to ')}, ${format}`,
    warnings: visitFileWarnings(file),
    skipped: [],
  };
}
