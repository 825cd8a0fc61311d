// The four ratios of each of the two links.
import { type Link, LINKS, type Ratios } from '../../physics/link/budget.ts';

export type Ratio = keyof Ratios;

export const RATIO_LABELS: Record<Ratio, string> = {
  iOverNDb: 'I/N',
  cOverNDb: 'C/N',
  cOverIDb: 'C/I',
  cOverNPlusIDb: 'C/(N+I)',
};

export const RATIO_OPTIONS = Object.entries(RATIO_LABELS) as [Ratio, string][];

export const LINK_LABELS: Record<Link, string> = { downlink: 'Downlink', uplink: 'Uplink' };

export const ROLES = ['victim', 'interferer'] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_LABELS: Record<Role, string> = { victim: 'Victim', interferer: 'Interferer' };

export interface Measure {
  link: Link;
  ratio: Ratio;
  /** Its column in the tables, such as `downlinkIOverNDb`. */
  key: string;
  label: string;
  /** Times this, a higher level is always the more harmful one. */
  sign: 1 | -1;
}

export function measureOf(link: Link, ratio: Ratio): Measure {
  return {
    link,
    ratio,
    key: link + ratio[0].toUpperCase() + ratio.slice(1),
    label: `${LINK_LABELS[link]} ${RATIO_LABELS[ratio]}`,
    sign: ratio === 'iOverNDb' ? 1 : -1,
  };
}

export const MEASURES = LINKS.flatMap((link) =>
  RATIO_OPTIONS.map(([ratio]) => measureOf(link, ratio)),
);

/** The column that says at which step of a row a measure was at its worst. */
export function worstStepKey({ key }: Measure): string {
  return key.replace(/Db$/, 'Step');
}
