import { formatUtc } from '../physics/time/scales.ts';

export interface CalendarEvent {
  /** The same event must have the same one in every export. */
  uid: string;
  /** Whole seconds. */
  startUnixS: number;
  endUnixS: number;
  summary: string;
  description: string;
}

const MAX_LINE_BYTES = 75;

function stamp(unixS: number): string {
  return formatUtc(unixS, 0).replace(/[-:]/g, '');
}

function escapeText(text: string): string {
  return text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r?\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');
}

/** Long lines go on after a space, and never break inside a character. */
function fold(line: string): string {
  const encoder = new TextEncoder();
  let [folded, bytes] = ['', 0];
  for (const character of line) {
    const size = encoder.encode(character).length;
    if (bytes + size > MAX_LINE_BYTES) [folded, bytes] = [`${folded}\r\n `, 1];
    folded += character;
    bytes += size;
  }
  return `${folded}\r\n`;
}

/** RFC 5545. Events are stamped with their own start, so that an export can be repeated exactly. */
export function writeCalendar(product: string, events: CalendarEvent[]): string {
  const lines = events.flatMap(({ uid, startUnixS, endUnixS, summary, description }) => [
    'BEGIN:VEVENT',
    `UID:${uid}`,
    `DTSTAMP:${stamp(startUnixS)}`,
    `DTSTART:${stamp(startUnixS)}`,
    `DTEND:${stamp(endUnixS)}`,
    `SUMMARY:${escapeText(summary)}`,
    `DESCRIPTION:${escapeText(description)}`,
    'TRANSP:TRANSPARENT',
    'END:VEVENT',
  ]);
  return ['BEGIN:VCALENDAR', 'VERSION:2.0', `PRODID:-//${product}//EN`, ...lines, 'END:VCALENDAR']
    .map(fold)
    .join('');
}
