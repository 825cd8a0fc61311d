import { sha256Hex } from '../formats/hash.ts';
import { checkFileSize } from '../formats/limits.ts';
import { InputError, quote } from '../physics/errors.ts';
import { scenarioFiles } from './scenario.ts';
import type { FileReference } from './schema/fields.ts';
import type { Scenario } from './study.ts';

/** Data by SHA-256. A Blob goes to a worker without being copied. */
export type DataFiles = Record<string, Blob | undefined>;

/** What the form shows of a file that has been read. */
export interface FileSummary {
  headline: string;
  /** The span of time that the data describe, if they age. */
  epochs?: { firstUnixS: number; medianUnixS: number; lastUnixS: number };
  warnings: string[];
  /** One line for each record that was left out. */
  skipped: string[];
}

/** The default export of each module in file-kinds/. It refuses a file that it cannot read. */
export type DescribeFile = (bytes: Uint8Array, name: string) => FileSummary | Promise<FileSummary>;

export function blobOf(bytes: Uint8Array | string): Blob {
  return new Blob([bytes as BlobPart]);
}

export async function bytesOf(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await blob.arrayBuffer());
}

/** The hash of a file. Other data are never taken in place of those that a scenario pins. */
function verifyFile({ name, sha256 }: FileReference, bytes: Uint8Array): string {
  checkFileSize(name, bytes.length);
  const actual = sha256Hex(bytes);
  if (sha256 !== null && sha256 !== actual) {
    throw new InputError(
      `${quote(name, 200)} is not the file that the scenario was made with: its SHA-256 starts ` +
        `${actual.slice(0, 12)}, not ${sha256.slice(0, 12)}. To use it all the same, leave out sha256.`,
    );
  }
  return actual;
}

/** Gathers the files that a scenario names, and gives the scenario with their hashes filled in. */
export async function gatherFiles(
  given: Scenario,
  known: DataFiles,
  read: (name: string) => Promise<Uint8Array>,
): Promise<{ scenario: Scenario; files: DataFiles }> {
  const scenario = structuredClone(given);
  const files: DataFiles = {};
  for (const { reference } of await scenarioFiles(scenario)) {
    let blob = known[reference.sha256 ?? ''];
    if (!blob || reference.sha256 === null) {
      const bytes = await read(reference.name);
      reference.sha256 = verifyFile(reference, bytes);
      blob = blobOf(bytes);
    }
    files[reference.sha256] = blob;
  }
  return { scenario, files };
}
