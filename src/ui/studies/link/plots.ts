// What the figures of this study share.
import { DAY_S } from '../../../physics/constants.ts';
import type { Link } from '../../../physics/link/budget.ts';
import type { Role } from '../../../studies/link/measures.ts';
import { seriesColor } from '../../figures/colors.ts';

export const GUIDE_COLOR = '#8a8f99';

export const LINK_COLORS: Record<Link, string> = {
  downlink: seriesColor(2),
  uplink: seriesColor(3),
};

export const ROLE_COLORS: Record<Role, string> = {
  victim: seriesColor(0),
  interferer: seriesColor(1),
};

/** The unit in which a span of time has handy numbers. */
export function timeUnitOf(spanS: number): [name: string, unitS: number] {
  if (spanS <= 900) return ['s', 1];
  if (spanS <= 3 * 3600) return ['min', 60];
  return spanS <= 4 * DAY_S ? ['h', 3600] : ['days', DAY_S];
}
