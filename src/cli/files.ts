import { readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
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

function exists(path: string): Promise<boolean> {
  return stat(path).then(
    () => true,
    () => false,
  );
}

/**
 * The path of a file that a scenario names, from the scenario's own folder. KOSIA's paths start at
 * the folder in which it is run, so the folder above, the working directory and the bare name are
 * tried next. `tell` hears of a file that was found in one of those places.
 */
export async function findInputFile(
  name: string,
  baseDirectory: string,
  tell?: (note: string) => void,
): Promise<string> {
  const named = resolve(baseDirectory, name);
  if (await exists(named)) return named;
  const others = [
    resolve(baseDirectory, '..', name),
    resolve(name),
    resolve(baseDirectory, basename(name)),
  ];
  for (const path of others) {
    if (!(await exists(path))) continue;
    tell?.(`There is no ${named}, so ${path} is read.`);
    return path;
  }
  return named;
}
