import { formatUtc } from '../../physics/time/scales.ts';

/** `local` is the zone of this device, which need not be the observatory's. */
export type Zone = 'utc' | 'local';

export const ZONES: [Zone, string][] = [
  ['utc', 'UTC'],
  ['local', `Local (${Intl.DateTimeFormat().resolvedOptions().timeZone})`],
];

/** The date and the time of day on the clock of a zone. */
export function formatClock(unixS: number, zone: Zone, decimals = 0): string {
  const aheadS = zone === 'local' ? -60 * new Date(1000 * unixS).getTimezoneOffset() : 0;
  const [whole, fraction = ''] = formatUtc(unixS + aheadS, decimals)
    .slice(0, -1)
    .split('.');
  return whole.replace('T', ' ') + (decimals > 0 ? `.${fraction.padEnd(decimals, '0')}` : '');
}
