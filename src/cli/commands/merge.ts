import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, within } from '../../physics/errors.ts';
import { type Command, readArguments } from '../command.ts';
import { readInputFile, withPath } from '../files.ts';
import { prepareOutput, SHARD_FILE_NAME, writeResult } from '../output.ts';
import { readShard } from '../shard-file.ts';
import { mergeShards, type NamedShard } from '../shards.ts';

/** A folder stands for the shards that `run --out` wrote into it. */
function shardPaths(path: string): Promise<string[]> {
  return withPath('read', path, async () => {
    if (!(await stat(path)).isDirectory()) return [path];
    const names = (await readdir(path)).filter((name) => SHARD_FILE_NAME.test(name)).sort();
    if (names.length === 0) throw new InputError(`${path} holds no file shard-i-of-n.json.`);
    return names.map((name) => join(path, name));
  });
}

export const mergeCommand: Command = {
  usage: 'merge <shard or folder>… [--out PATH] [--quiet]',
  help: [
    'Puts the shards of "run --shard" together, and gives the result as one run would.',
    'It refuses a missing, repeated or foreign shard.',
  ],
  async run(args) {
    const options = { out: { type: 'string' }, quiet: { type: 'boolean' } } as const;
    const { values: flags, positionals } = readArguments(this, args, options, [1, Infinity]);
    const shards: NamedShard[] = [];
    for (const name of (await Promise.all(positionals.map(shardPaths))).flat()) {
      const bytes = await readInputFile(name);
      shards.push({ name, ...within(name, () => readShard(bytes)) });
    }
    await prepareOutput(flags.out);
    await writeResult(await mergeShards(shards), flags);
  },
};
