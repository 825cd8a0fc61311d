import { InputError } from '../physics/errors.ts';

/** The largest file that is read, before and after decompression. */
export const MAX_FILE_BYTES = 250_000_000;

export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB'];
  const step = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${Number((bytes / 1000 ** step).toPrecision(3))} ${units[step]}`;
}

/** Call this with the size alone, before the file is read. */
export function checkFileSize(name: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new InputError(
      `${name} is ${formatBytes(bytes)}; the limit for a file is ${formatBytes(MAX_FILE_BYTES)}.`,
    );
  }
}
