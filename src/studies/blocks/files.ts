import { within } from '../../physics/errors.ts';
import type { FileReference } from '../schema/fields.ts';
import type { StudyContext } from '../study.ts';

/** Reads a data file, and puts its name in front of what is refused. */
export async function readWith<T>(
  read: (bytes: Uint8Array) => T,
  file: FileReference,
  context: StudyContext,
): Promise<T> {
  const bytes = await context.readFile(file);
  return within(file.name, () => read(bytes));
}

/** For a result's sources. */
export function nameAndHash({ name, sha256 }: FileReference): string {
  return `${name} (SHA-256 ${sha256})`;
}
