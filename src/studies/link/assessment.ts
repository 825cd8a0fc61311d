// The user's criteria, held against the distributions.
import { formatNumber, formatSigned } from '../../formats/number-text.ts';
import type { Basis, Exceedance } from '../../physics/link/exceedance.ts';
import type { Verdict } from '../result.ts';
import type { Criterion } from './fields.ts';
import type { Measure } from './measures.ts';

/** Its exceedance is of the levels times the measure's sign. */
export interface Distribution {
  measure: Measure;
  exceedance: Exceedance;
}

export interface Finding extends Distribution {
  criterion: Criterion;
  /** For how much of the time the level is reached; NaN if there is no such time. */
  percent: number;
  /** How much worse every step could be before the criterion fails; NaN if no change would. */
  marginDb: number;
  isMet: boolean;
}

export const BASIS_WORDS: Record<Basis, string> = {
  linked: 'the linked time',
  all: 'all the time',
};

export function appliesTo({ ratio, link }: Criterion, measure: Measure): boolean {
  return ratio === measure.ratio && (link === 'both' || link === measure.link);
}

export function findingsOf(criteria: Criterion[], distributions: Distribution[]): Finding[] {
  return criteria.flatMap((criterion) =>
    distributions
      .filter(({ measure }) => appliesTo(criterion, measure))
      .map(({ measure, exceedance }) => {
        const { allowedPercent } = criterion;
        const harmDb = measure.sign * criterion.levelDb;
        return {
          measure,
          exceedance,
          criterion,
          percent: exceedance.percentAtOrAbove(harmDb),
          marginDb: harmDb - exceedance.levelBeyondDb(allowedPercent),
          isMet: exceedance.countAtOrAbove(harmDb) <= exceedance.stepsIn(allowedPercent),
        };
      }),
  );
}

/** Of those with any value: a failed one before a met one, and then the least margin. */
export function decidingFinding(findings: Finding[]): Finding | undefined {
  const rank = ({ marginDb }: Finding): number => (Number.isNaN(marginDb) ? Infinity : marginDb);
  return findings
    .filter(({ exceedance }) => exceedance.valueCount > 0)
    .sort((a, b) => Number(a.isMet) - Number(b.isMet) || rank(a) - rank(b))
    .at(0);
}

export function describeLevel({ sign }: Measure, levelDb: number): string {
  return `${formatNumber(levelDb, 6)} dB or ${sign > 0 ? 'more' : 'less'}`;
}

/** Three digits, or as many more as tell a percentage from the one allowed. */
function formatPercent(percent: number, allowedPercent: number): string {
  let digits = 3;
  const isConfusable = (): boolean =>
    formatNumber(percent, digits) === formatNumber(allowedPercent, digits);
  while (digits < 9 && isConfusable()) digits++;
  return formatNumber(percent, digits);
}

/** `whyEmpty` ends the sentence if no criterion has any value to judge. */
export function verdictOf(finding: Finding | undefined, basis: Basis, whyEmpty: string): Verdict {
  if (!finding) return { tone: 'neutral', text: `There is nothing to judge: ${whyEmpty}.` };
  const { measure, criterion, percent, marginDb, isMet } = finding;
  const share = `${formatPercent(percent, criterion.allowedPercent)} % of ${BASIS_WORDS[basis]}`;
  const margin = Number.isFinite(marginDb) ? ` (margin ${formatSigned(marginDb, 1)} dB)` : '';
  return {
    tone: isMet ? 'pass' : 'fail',
    text:
      `${measure.label} is ${describeLevel(measure, criterion.levelDb)} for ${share}; ` +
      `${criterion.allowedPercent} % is allowed${margin}.`,
  };
}
