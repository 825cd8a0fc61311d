// The part of a link that holds a scenario: "1.<gzipped JSON in base64url>.<check>".
import { base64urlnopad } from '@scure/base';
import { gzipSync, strFromU8, strToU8 } from 'fflate';
import { InputError, within } from '../physics/errors.ts';
import { gunzip } from './gzip.ts';
import { sha256Hex } from './hash.ts';
import { parseJson } from './json.ts';

const LINK_VERSION = 1;
const MAX_PAYLOAD_LENGTH = 500_000;
const MAX_JSON_BYTES = 5_000_000;

/** Deflate alone would turn one mistyped character into some other number. */
function checkOf(body: string): string {
  return sha256Hex(body).slice(0, 8);
}

export function encodeLink(scenario: unknown): string {
  const body = base64urlnopad.encode(gzipSync(strToU8(JSON.stringify(scenario)), { mtime: 0 }));
  return `${LINK_VERSION}.${body}.${checkOf(body)}`;
}

export function decodeLink(payload: string): unknown {
  if (payload.length > MAX_PAYLOAD_LENGTH) throw new InputError('The link is too long to be ours.');
  const [version, body = '', check] = payload.split('.');
  if (Number(version) > LINK_VERSION) {
    throw new InputError('The link is from a newer Quiet Sky. Update the app to open it.');
  }
  let compressed: Uint8Array | null = null;
  try {
    if (check === checkOf(body)) compressed = base64urlnopad.decode(body);
  } catch {
    // Not base64: damaged, like a link that fails its check.
  }
  if (!compressed) {
    throw new InputError('The link is cut short or damaged. Ask for it again, and copy all of it.');
  }
  const bytes = compressed;
  return within('The link', () => parseJson(strFromU8(gunzip(bytes, MAX_JSON_BYTES))));
}

/** The fragment, from `#` on, that opens a scenario in the app wherever that is hosted. */
export function linkFragment(scenario: { study: string }): string {
  return `#/${scenario.study}?s=${encodeLink(scenario)}`;
}
