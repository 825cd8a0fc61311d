import { InputError } from '../physics/errors.ts';

/** Call this before any request to an outside service. */
export function requireDownloads(allowDownloads: boolean): void {
  if (!allowDownloads) throw new InputError('Downloads are forbidden in Settings.');
  // Known beforehand, so that it does not use up an attempt.
  if (navigator.onLine === false) throw new InputError('This device is offline.');
}
