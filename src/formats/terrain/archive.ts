import { type UnzipFileInfo, unzipSync } from 'fflate';
import { InputError, isInputError, within } from '../../physics/errors.ts';
import { baseName } from '../file-name.ts';
import { formatBytes, MAX_FILE_BYTES } from '../limits.ts';

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

/** Puts the name of a file in front of what its reader refuses. */
export function readNamed<T>(path: string, read: () => Promise<T>): Promise<T> {
  return read().catch((error: unknown) =>
    within(baseName(path), () => {
      throw error;
    }),
  );
}

/** The files of a zip whose names fit, without their folders. */
export function unzipMatching(bytes: Uint8Array, wanted: RegExp): [string, Uint8Array][] {
  // macOS adds a hidden twin of each file.
  const isWanted = ({ name }: UnzipFileInfo): boolean =>
    wanted.test(name) && !baseName(name).startsWith('.');
  let totalBytes = 0;
  const addUp = (file: UnzipFileInfo): false => {
    if (isWanted(file)) totalBytes += file.originalSize;
    if (totalBytes <= MAX_FILE_BYTES) return false;
    throw new InputError(`The zip expands past the limit of ${formatBytes(MAX_FILE_BYTES)}.`);
  };
  try {
    unzipSync(bytes, { filter: addUp });
    const files = Object.entries(unzipSync(bytes, { filter: isWanted }));
    return files.map(([path, content]) => [baseName(path), content]);
  } catch (error) {
    throw isInputError(error) ? error : new InputError('The zip is damaged or cut short.');
  }
}
