// npm run bench -- [case or case.part …] [--data FOLDER] [--no-peers]
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import type { BenchCase } from './harness.ts';

const modules = import.meta.glob<BenchCase>('./cases/*.ts', { import: 'default' });

async function partNames(): Promise<string[]> {
  const names: string[] = [];
  for (const [path, load] of Object.entries(modules)) {
    names.push(...Object.keys(await load()).map((part) => `${basename(path, '.ts')}.${part}`));
  }
  return names;
}

const { values: flags, positionals: wanted } = parseArgs({
  allowPositionals: true,
  options: { data: { type: 'string' }, 'no-peers': { type: 'boolean' }, part: { type: 'string' } },
});

if (flags.part) {
  // The other cases, with the browser driver that one imports, would count towards its memory.
  const [name, part] = flags.part.split('.');
  const parts = await modules[`./cases/${name}.ts`]();
  await parts[part]({ dataFolder: flags.data, runPeers: !flags['no-peers'] });
} else {
  const known = await partNames();
  const names = known.filter(
    (name) => wanted.length === 0 || wanted.some((prefix) => name.startsWith(prefix)),
  );
  if (names.length === 0) throw new Error(`The parts are: ${known.join(', ')}`);
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
  for (const name of names) {
    console.log(name);
    // A process for each part keeps its peak memory and its warm-up its own.
    const args = [fileURLToPath(import.meta.url), ...process.argv.slice(2), '--part', name];
    const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
    if (status !== 0) process.exitCode = 1;
  }
}
