// The whole library as one zip archive: library.json, and each item's content under its place there.
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import * as v from 'valibot';
import { sha256Hex } from '../formats/hash.ts';
import { parseJson, writeJson } from '../formats/json.ts';
import { formatBytes } from '../formats/limits.ts';
import { decodeText } from '../formats/text.ts';
import { InputError, isInputError, quote } from '../physics/errors.ts';
import { blobOf, bytesOf } from '../studies/data-files.ts';
import type { StoredItem } from './library.ts';

const FORMAT = 'quietsky-library';
const VERSION = 1;
const INDEX = 'library.json';

/** An archive is built and read in memory. */
const MAX_BACKUP_BYTES = 1_000_000_000;

const texts = v.array(v.string());
const unixS = v.pipe(v.number(), v.minValue(-1e11), v.maxValue(1e12));

const indexSchema = v.object({
  format: v.literal(FORMAT),
  version: v.literal(VERSION, 'It is from a newer Quiet Sky. Update to open it.'),
  items: v.array(
    v.object({
      id: v.string(),
      kind: v.picklist(['file', 'preset', 'scenario', 'result']),
      topic: v.string(),
      name: v.string(),
      savedUnixS: unixS,
      bytes: v.number(),
      origin: v.optional(v.string()),
      summary: v.optional(
        v.object({
          headline: v.string(),
          epochs: v.optional(v.object({ firstUnixS: unixS, medianUnixS: unixS, lastUnixS: unixS })),
          warnings: texts,
          skipped: texts,
        }),
      ),
    }),
  ),
});

export function checkBackupSize(bytes: number): void {
  if (bytes > MAX_BACKUP_BYTES) {
    throw new InputError(`A library archive may hold at most ${formatBytes(MAX_BACKUP_BYTES)}.`);
  }
}

/** In a zip archive, the name of the first file starts at this byte. */
const FIRST_NAME_OFFSET = 30;

/** By its first file, so that nothing has to be unpacked. */
export async function isBackup(file: Blob): Promise<boolean> {
  const start = await file.slice(0, FIRST_NAME_OFFSET + INDEX.length).arrayBuffer();
  const text = strFromU8(new Uint8Array(start), true);
  return text.startsWith('PK') && text.endsWith(INDEX);
}

export async function writeBackup(entries: StoredItem[]): Promise<Uint8Array<ArrayBuffer>> {
  checkBackupSize(entries.reduce((bytes, { content }) => bytes + content.size, 0));
  const items = entries.map(({ item }) => item);
  const files: Record<string, Uint8Array> = {
    [INDEX]: strToU8(writeJson({ format: FORMAT, version: VERSION, items }, 2)),
  };
  for (const [index, { content }] of entries.entries())
    files[`contents/${index}`] = await bytesOf(content);
  return zipSync(files, { level: 1 });
}

/** No entry is unpacked past the size that it claims, so the sum of those bounds the work. */
function unzip(archive: Uint8Array): Partial<Record<string, Uint8Array>> {
  let bytes = 0;
  function addUp({ originalSize }: { originalSize: number }): boolean {
    bytes += originalSize;
    checkBackupSize(bytes);
    return false;
  }
  try {
    unzipSync(archive, { filter: addUp });
    return unzipSync(archive);
  } catch (error) {
    throw isInputError(error)
      ? error
      : new InputError('It is not a zip archive, or is damaged or cut short.');
  }
}

/** All of the archive, or a refusal: never a part. */
export function readBackup(archive: Uint8Array): StoredItem[] {
  const files = unzip(archive);
  const index = files[INDEX];
  if (!index) throw new InputError(`It is not a Quiet Sky library: it has no ${INDEX}.`);
  const outcome = v.safeParse(indexSchema, parseJson(decodeText(index)), { abortEarly: true });
  if (!outcome.success) {
    const [issue] = outcome.issues;
    throw new InputError(`${INDEX} cannot be read at ${v.getDotPath(issue)}: ${issue.message}`);
  }
  return outcome.output.items.map((item, place) => {
    const bytes = files[`contents/${place}`];
    // Every id ends in the hash of its content.
    if (!bytes || !item.id.endsWith(sha256Hex(bytes)))
      throw new InputError(`${quote(item.name)} is missing or damaged.`);
    return { item, content: blobOf(bytes) };
  });
}
