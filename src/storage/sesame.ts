import { InputError, quote } from '../physics/errors.ts';
import type { Equatorial } from '../physics/sky/celestial.ts';
import { requireDownloads } from './downloads.ts';

const SERVICE = 'https://cds.unistra.fr/cgi-bin/nph-sesame/-oxp/SNV?';
const TIMEOUT_MS = 20_000;

/** The J2000 position of a named object, from the CDS name resolver. */
export async function resolveName(name: string, allowDownloads: boolean): Promise<Equatorial> {
  requireDownloads(allowDownloads);
  let xml = '';
  try {
    const response = await fetch(SERVICE + encodeURIComponent(name.trim()), {
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    if (response.ok) xml = await response.text();
  } catch {
    // Told below, like any other reply that is not Sesame's.
  }
  if (!xml.includes('<Sesame'))
    throw new InputError('Sesame could not be reached. Type the coordinates instead.');
  const [raDeg, decDeg] = ['jradeg', 'jdedeg'].map((tag) =>
    parseFloat(new RegExp(`<${tag}>([^<]*)`).exec(xml)?.[1] ?? ''),
  );
  if (raDeg >= 0 && raDeg < 360 && Math.abs(decDeg) <= 90) return { raDeg, decDeg };
  throw new InputError(`Sesame does not know ${quote(name)}.`);
}
