// Where `--out` puts things: standard output, one JSON file, or a folder.
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { writeJson } from '../formats/json.ts';
import { formatBytes, MAX_FILE_BYTES } from '../formats/limits.ts';
import { InputError } from '../physics/errors.ts';
import { loadDefinition } from '../studies/registry.ts';
import { exportersOf } from '../studies/result-files.ts';
import type { Result } from '../studies/result.ts';
import { tell } from './command.ts';
import { withPath } from './files.ts';
import { type Shard, writeShard } from './shard-file.ts';

interface OutputFlags {
  out?: string;
  quiet?: boolean;
}

export const SHARD_FILE_NAME = /^shard-\d+-of-\d+\.json$/;

function isJsonPath(out: string): boolean {
  return out.toLowerCase().endsWith('.json');
}

/** Makes the folder for `--out` now, so that a bad path does not cost a finished run. */
export async function prepareOutput(out: string | undefined): Promise<void> {
  if (out === undefined) return;
  await withPath('write to', out, () =>
    mkdir(isJsonPath(out) ? dirname(out) : out, { recursive: true }),
  );
}

export async function writeResult(result: Result, { out, quiet }: OutputFlags): Promise<void> {
  for (const warning of result.warnings) tell(`Warning: ${warning}`);
  if (!quiet) tell(result.verdict.text);
  if (out === undefined) {
    process.stdout.write(writeJson(result));
  } else if (isJsonPath(out)) {
    await withPath('write', out, () => writeFile(out, writeJson(result)));
  } else {
    const definition = await loadDefinition(result.provenance.scenario.study);
    for (const exporter of exportersOf(result, definition)) {
      const path = join(out, exporter.fileName);
      await withPath('write', path, async () => writeFile(path, await exporter.write(result)));
      if (!quiet) tell(`Wrote ${path}`);
    }
  }
}

export async function writeShardOutput(shard: Shard, { out, quiet }: OutputFlags): Promise<void> {
  const text = writeShard(shard);
  if (text.length > MAX_FILE_BYTES) {
    throw new InputError(
      `The shard is ${formatBytes(text.length)}, and merge reads ${formatBytes(MAX_FILE_BYTES)} at most. Use more shards.`,
    );
  }
  if (out === undefined) {
    process.stdout.write(text);
    return;
  }
  const path = isJsonPath(out) ? out : join(out, `shard-${shard.index}-of-${shard.count}.json`);
  // A job that is killed while it writes must not leave something that looks finished.
  await withPath('write', path, async () => {
    await writeFile(`${path}.part`, text);
    await rename(`${path}.part`, path);
  });
  if (!quiet) tell(`Wrote ${path}`);
}
