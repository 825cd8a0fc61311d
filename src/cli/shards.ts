// One run cut into shards for a cluster, and put together again.
import { sha256Hex } from '../formats/hash.ts';
import { parseJson } from '../formats/json.ts';
import { InputError, quote } from '../physics/errors.ts';
import type { DataFiles } from '../studies/data-files.ts';
import { documentOfJson, writeScenario } from '../studies/documents.ts';
import type { Result } from '../studies/result.ts';
import { type Share, StudyRun } from '../studies/runner.ts';
import type { Scenario } from '../studies/study.ts';
import { type RunStudyOptions, withJob, withRun } from './run-study.ts';
import type { Shard } from './shard-file.ts';

export type NamedShard = Shard & { name: string };

const MAX_SHARDS = 100_000;
const MAX_LISTED = 20;

/** From "3/40". */
export function parseShare(text: string): Share {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index >= 1 && index <= count && count <= MAX_SHARDS) return { index, count };
  throw new InputError(
    `--shard must be i/n, with i from 1 to n and n at most ${MAX_SHARDS}; got ${quote(text)}.`,
  );
}

export function runShard(
  checked: Scenario,
  carried: DataFiles,
  share: Share,
  options: RunStudyOptions,
): Promise<Shard> {
  return withRun(checked, carried, options, async (run, { scenario, files, backend }) => ({
    release: QUIETSKY_VERSION,
    build: QUIETSKY_BUILD,
    ...share,
    backend,
    runSha256: sha256Hex(JSON.stringify(scenario)),
    // So that the shards are all that a merge needs, wherever it is done.
    scenario: parseJson(await writeScenario(scenario, share.index === 1 ? files : undefined)),
    outputs: await run.finishShare(share, { onProgress: options.onProgress }),
  }));
}

function differenceOf(shard: Shard, other: Shard): string | null {
  if (shard.runSha256 !== other.runSha256) return 'its scenario or its data differ';
  if (shard.count !== other.count) return `it is one of ${shard.count}, not of ${other.count}`;
  if (shard.backend !== other.backend) {
    return `it ran with --backend ${shard.backend}, not ${other.backend}`;
  }
  return null;
}

/** Refuses foreign, repeated and missing shards. Gives them in order. */
function completeSet(shards: NamedShard[]): NamedShard[] {
  const [first] = shards;
  const byIndex = new Map<number, NamedShard>();
  for (const shard of shards) {
    const difference = differenceOf(shard, first);
    if (difference) {
      throw new InputError(`${shard.name} is from another run than ${first.name}: ${difference}.`);
    }
    const twin = byIndex.get(shard.index);
    if (twin) {
      throw new InputError(
        `Shard ${shard.index}/${shard.count} is repeated: in ${twin.name} and ${shard.name}.`,
      );
    }
    byIndex.set(shard.index, shard);
  }
  const indices = Array.from({ length: first.count }, (_, place) => place + 1);
  const missing = indices.filter((index) => !byIndex.has(index));
  if (missing.length > 0) {
    const listed =
      missing.slice(0, MAX_LISTED).join(',') + (missing.length > MAX_LISTED ? ',…' : '');
    throw new InputError(`Of ${first.count} shards, these are missing: ${listed}`);
  }
  return shards.toSorted((a, b) => a.index - b.index);
}

export async function mergeShards(given: NamedShard[]): Promise<Result> {
  const shards = completeSet(given);
  const { scenarios, files } = await documentOfJson(shards[0].scenario);
  const outputs = new Map(shards.flatMap((shard) => [...shard.outputs]));
  const store = { load: () => Promise.resolve(outputs), save: () => undefined };
  const options = { backend: shards[0].backend, workers: 1 };
  return withJob(scenarios[0], files, options, async (job, hosts) => {
    const run = await StudyRun.plan(job, { hosts, store });
    if (run.done < run.total) {
      throw new InputError(`The shards hold only ${run.done} of the ${run.total} tasks.`);
    }
    return run.merge();
  });
}
