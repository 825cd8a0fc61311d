import { basename, dirname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { checkComputeSettings } from '../../compute/settings.ts';
import { parseJson } from '../../formats/json.ts';
import { decodeLink } from '../../formats/link.ts';
import { decodeText } from '../../formats/text.ts';
import { formatDuration } from '../../formats/time-text.ts';
import { InputError } from '../../physics/errors.ts';
import { type Document, documentOfJson, openDocument } from '../../studies/documents.ts';
import type { Progress } from '../../studies/runner.ts';
import { type Command, readArguments, reportingBadInput, tell } from '../command.ts';
import { readInputFile } from '../files.ts';
import { prepareOutput, writeResult, writeShardOutput } from '../output.ts';
import { runChecked, type RunStudyOptions } from '../run-study.ts';
import { parseShare, runShard } from '../shards.ts';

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

async function runOneShard(
  sources: string[],
  shard: string,
  flags: { out?: string; quiet?: boolean },
  options: RunStudyOptions,
): Promise<void> {
  const share = parseShare(shard);
  const { scenarios, files, notes, baseDirectory } = await openSource(sources[0]);
  if (sources.length > 1 || scenarios.length > 1) {
    throw new InputError('--shard takes one scenario, not a queue.');
  }
  for (const note of notes) tell(`Note: ${note}`);
  await prepareOutput(flags.out);
  const finished = await runShard(scenarios[0], files, share, { ...options, baseDirectory });
  await writeShardOutput(finished, flags);
}

export const runCommand: Command = {
  usage: 'run <scenario>… [--out PATH] [--backend NAME] [--workers N] [--shard i/n] [--quiet]',
  help: [
    'Runs a scenario file, a link, or - for standard input, and prints the result as JSON.',
    '--out      writes files instead: one if PATH ends in .json, else a folder of JSON and CSV',
    '--backend  auto, wasm or float64',
    '--workers  threads to use; 1 starts none',
    '--shard    runs only part i of n, from 1, and gives a shard for "quietsky merge"',
    '--quiet    prints no progress',
  ],
  async run(args) {
    const known = { ...RUN_FLAGS, shard: { type: 'string' } } as const;
    const { values: flags, positionals } = readArguments(this, args, known, [1, Infinity]);
    const options = runOptionsOf(flags);
    if (flags.shard !== undefined) return runOneShard(positionals, flags.shard, flags, options);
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
