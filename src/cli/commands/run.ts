import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { checkComputeSettings } from '../../compute/settings.ts';
import { parseJson, writeJson } from '../../formats/json.ts';
import { decodeLink } from '../../formats/link.ts';
import { decodeText } from '../../formats/text.ts';
import { formatDuration } from '../../formats/time-text.ts';
import { type Document, documentOfJson, openDocument } from '../../studies/documents.ts';
import { loadDefinition } from '../../studies/registry.ts';
import { exportersOf } from '../../studies/result-files.ts';
import type { Result } from '../../studies/result.ts';
import type { Progress } from '../../studies/runner.ts';
import { type Command, readArguments, reportingBadInput, tell } from '../command.ts';
import { readInputFile, withPath } from '../files.ts';
import { runChecked, type RunStudyOptions } from '../run-study.ts';

const PROGRESS_PAUSE_MS = 1000;

export const RUN_FLAGS = {
  out: { type: 'string' },
  backend: { type: 'string' },
  workers: { type: 'string' },
  quiet: { type: 'boolean' },
} as const;

/** A scenario file, another tool's file, a link, or "-" for standard input. */
export async function openSource(source: string): Promise<Document & { baseDirectory: string }> {
  const payload = /#\/[\w-]+\?s=([\w.-]*)/.exec(source)?.[1];
  if (payload !== undefined) {
    return { ...(await documentOfJson(decodeLink(payload))), baseDirectory: '.' };
  }
  const bytes = source === '-' ? await buffer(process.stdin) : await readInputFile(source);
  const document =
    (await openDocument({ name: basename(source), bytes })) ??
    (await documentOfJson(parseJson(decodeText(bytes))));
  return { ...document, baseDirectory: dirname(source) };
}

function progressPrinter(): (progress: Progress) => void {
  let lastMs = -Infinity;
  return ({ done, total, remainingS }) => {
    if (done < total && performance.now() - lastMs < PROGRESS_PAUSE_MS) return;
    lastMs = performance.now();
    const left = remainingS ? `, about ${formatDuration(remainingS)} left` : '';
    tell(`${done} of ${total} tasks done${left}`);
  };
}

export function runOptionsOf(flags: {
  backend?: string;
  workers?: string;
  quiet?: boolean;
}): RunStudyOptions {
  const { backend, workers } = checkComputeSettings({
    backend: flags.backend,
    workers: flags.workers === undefined ? null : Number(flags.workers),
  });
  return {
    backend,
    workers: workers ?? undefined,
    onNote: (note) => tell(`Note: ${note}`),
    onProgress: flags.quiet ? undefined : progressPrinter(),
  };
}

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

export async function writeResult(
  result: Result,
  flags: { out?: string; quiet?: boolean },
): Promise<void> {
  const { out, quiet } = flags;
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

export const runCommand: Command = {
  usage: 'run <scenario>… [--out PATH] [--backend NAME] [--workers N] [--quiet]',
  help: [
    'Runs a scenario file, a link, or - for standard input, and prints the result as JSON.',
    '--out      writes files instead: one if PATH ends in .json, else a folder of JSON and CSV',
    '--backend  auto, wasm or float64',
    '--workers  threads to use; 1 starts none',
    '--quiet    prints no progress',
  ],
  async run(args) {
    const { values: flags, positionals } = readArguments(this, args, RUN_FLAGS, [1, Infinity]);
    const options = runOptionsOf(flags);
    let runCount = 0;

    // A queue gives a line of JSON, or a numbered file or folder, for each of its scenarios.
    for (const source of positionals) {
      await reportingBadInput(positionals.length > 1 ? source : '', async () => {
        const { scenarios, files, notes, baseDirectory } = await openSource(source);
        for (const note of notes) tell(`Note: ${note}`);
        const isQueue = positionals.length > 1 || scenarios.length > 1;
        for (const scenario of scenarios) {
          const number = isQueue ? `-${++runCount}` : '';
          const out = flags.out?.replace(/(\.json)?[\\/]*$/i, `${number}$1`);
          await reportingBadInput(isQueue ? `Run ${runCount}, from ${source}` : '', async () => {
            await prepareOutput(out);
            const result = await runChecked(scenario, files, { ...options, baseDirectory });
            await writeResult(result, { ...flags, out });
          });
        }
      });
    }
  },
};
