import { readFile, stat } from 'node:fs/promises';
import { checkFileSize } from '../formats/limits.ts';
import { InputError, isInputError, messageOf } from '../physics/errors.ts';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of the path is a file',
  EEXIST: 'a file of that name is in the way',
  EACCES: 'permission is denied',
};

/** Turns a fault of the file system into a message for the user. */
export async function withPath<T>(
  verb: string,
  path: string,
  action: () => Promise<T>,
): Promise<T> {
  try {
    return await action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (isInputError(error) || code === undefined) throw error;
    throw new InputError(`Cannot ${verb} ${path}: ${CAUSES[code] ?? messageOf(error)}.`);
  }
}

/** A file past the limit is refused before it is read. */
export function readInputFile(path: string): Promise<Uint8Array> {
  return withPath('read', path, async () => {
    const stats = await stat(path);
    if (stats.isCharacterDevice()) throw new InputError(`Cannot read ${path}: it is a device.`);
    checkFileSize(path, stats.size);
    return readFile(path);
  });
}
