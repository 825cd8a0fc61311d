// npm run bench -- [case or case.part …] [--data FOLDER] [--no-peers]
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { BenchCase } from './harness.ts';

const modules = import.meta.glob<BenchCase>('./cases/*.ts', { eager: true, import: 'default' });
const parts = new Map<string, BenchCase[string]>(
  Object.entries(modules).flatMap(([path, named]) =>
    Object.entries(named).map(([name, run]) => [`${basename(path, '.ts')}.${name}`, run] as const),
  ),
);

const { values: flags, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: { data: { type: 'string' }, 'no-peers': { type: 'boolean' }, part: { type: 'string' } },
});

if (flags.part) {
  await parts.get(flags.part)?.({ dataFolder: flags.data, runPeers: !flags['no-peers'] });
} else {
  const names = [...parts.keys()].filter(
    (name) => wanted.length === 0 || wanted.some((prefix) => name.startsWith(prefix)),
  );
  if (names.length === 0) throw new Error(`The parts are: ${[...parts.keys()].join(', ')}`);
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
  for (const name of names) {
    console.log(name);
    // A process for each part keeps its peak memory and its warm-up its own.
    const args = [fileURLToPath(import.meta.url), ...process.argv.slice(2), '--part', name];
    const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
    if (status !== 0) process.exitCode = 1;
  }
}
