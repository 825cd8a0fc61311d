// CelesTrak blocks addresses that ask too often, and an address may be a whole observatory. So: only
// on request, one attempt for each set in two hours across all tabs, and never a retry.
import { checkFileSize } from '../formats/limits.ts';
import { InputError, quote } from '../physics/errors.ts';
import { formatUtc } from '../physics/time/scales.ts';
import type { Database } from './database.ts';
import { requireDownloads } from './downloads.ts';

export interface CelestrakSet {
  label: string;
  url: string;
}

const BASE = 'https://celestrak.org/NORAD/elements';

/** The data change no more often. */
const ATTEMPT_PAUSE_S = 7200;
const TIMEOUT_MS = 120_000;

// Always CSV: replies in TLE silently lack every satellite numbered above 99999.
const group = (name: string, label: string): CelestrakSet => ({
  label,
  url: `${BASE}/gp.php?GROUP=${name}&FORMAT=CSV`,
});
const supplement = (name: string, label: string): CelestrakSet => ({
  label: `${label}, from the operator`,
  url: `${BASE}/supplemental/sup-gp.php?FILE=${name}&FORMAT=CSV`,
});

export const CELESTRAK_SETS: CelestrakSet[] = [
  group('active', 'All active satellites'),
  group('starlink', 'Starlink'),
  group('oneweb', 'OneWeb'),
  group('geo', 'Geosynchronous'),
  group('gnss', 'Navigation'),
  group('stations', 'Space stations'),
  group('science', 'Science'),
  supplement('starlink', 'Starlink'),
  supplement('oneweb', 'OneWeb'),
  supplement('kuiper', 'Amazon Leo'),
  supplement('ast', 'AST SpaceMobile'),
  supplement('planet', 'Planet'),
];

/** Records an attempt unless there was one lately, in one transaction so that two tabs cannot both win. */
async function claimAttempt(database: Database | null, url: string): Promise<void> {
  const cannotRecord = new InputError(
    'Without storage the app cannot keep to one request in two hours, so it makes none.',
  );
  if (!database) throw cannotRecord;
  const nowS = Date.now() / 1000;
  let waitUntilS: number | null = null;
  try {
    const transaction = database.transaction('attempts', 'readwrite');
    const claim = async (): Promise<void> => {
      const lastS = (await transaction.store.get(url)) ?? -Infinity;
      if (nowS - lastS < ATTEMPT_PAUSE_S) waitUntilS = lastS + ATTEMPT_PAUSE_S;
      else await transaction.store.put(nowS, url);
    };
    await Promise.all([claim(), transaction.done]);
  } catch {
    throw cannotRecord;
  }
  if (waitUntilS === null) return;
  const time = formatUtc(60 * Math.ceil(waitUntilS / 60)).slice(11, 16);
  throw new InputError(
    `This set was asked for less than two hours ago. CelesTrak allows the next request at ${time} UTC.`,
  );
}

function explainReply(status: number, start: string): string | null {
  if (start.startsWith('GP data has not updated')) {
    return 'CelesTrak has no newer data than it last sent to your network, perhaps to a colleague.';
  }
  if (/^No (Sup)?GP data found/.test(start)) return 'CelesTrak has no data for this set.';
  if (status === 200) return null;
  return `CelesTrak answered with status ${status}: ${quote(start.replace(/<[^>]*>/g, ' '), 120)}.`;
}

/** One plain GET. Anything but data is refused with what happened. */
export async function fetchCelestrak(
  url: string,
  database: Database | null,
  allowDownloads: boolean,
): Promise<Blob> {
  requireDownloads(allowDownloads);
  await claimAttempt(database, url);
  let status: number;
  let body: Blob;
  try {
    const response = await fetch(url, {
      signal: AbortSignal.timeout(TIMEOUT_MS),
      redirect: 'error',
    });
    [status, body] = [response.status, await response.blob()];
  } catch {
    throw new InputError(
      'CelesTrak could not be reached, or refused in a way that a browser may not read.',
    );
  }
  const fault = explainReply(status, (await body.slice(0, 1000).text()).trim());
  if (fault) throw new InputError(fault);
  checkFileSize('The reply', body.size);
  return body;
}
