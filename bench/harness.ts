import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Compute } from '../src/compute/compute.ts';
import { formatNumber } from '../src/formats/number-text.ts';
import { median } from '../src/physics/statistics.ts';
import type { StudyContext } from '../src/studies/study.ts';

export interface BenchOptions {
  /** A folder of real input files, which the project may not ship. */
  dataFolder: string | undefined;
  runPeers: boolean;
}

/** The default export of each module in cases/: parts by name, each run in a process of its own. */
export type BenchCase = Record<string, (options: BenchOptions) => Promise<void>>;

export type Target = { atLeast: number } | { atMost: number };

export function report(name: string, value: number, unit: string, target?: Target): void {
  let verdict = '';
  if (target) {
    const isMet = 'atLeast' in target ? value >= target.atLeast : value <= target.atMost;
    const goal = 'atLeast' in target ? `≥ ${target.atLeast}` : `≤ ${target.atMost}`;
    verdict = `target ${goal} ${unit}: ${isMet ? 'met' : 'MISSED'}`;
  }
  console.log(
    `  ${name.padEnd(62)} ${formatNumber(value, 3).padStart(8)} ${unit.padEnd(4)} ${verdict}`,
  );
}

/** CPU time of the whole process, so the compiler's and the collector's threads count too. */
export async function cpuTimeS(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

export async function medianCpuTimeS(
  rounds: number,
  work: (round: number) => unknown,
): Promise<number> {
  const timesS: number[] = [];
  for (let round = 0; round < rounds; round++) timesS.push(await cpuTimeS(() => work(round)));
  return median(timesS);
}

/** On Linux `maxRSS` starts from that of the parent, which has bundled the benchmark. */
export function peakMemoryMb(): number {
  const status = process.platform === 'linux' ? readFileSync('/proc/self/status', 'utf8') : '';
  const peakKiB = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  return (Number(peakKiB) * 1024) / 1e6;
}

/** The path of a real input file, or null, with a note, if it is not at hand. */
export function dataFile({ dataFolder }: BenchOptions, name: string): string | null {
  const path = dataFolder && join(dataFolder, name);
  if (path && existsSync(path)) return path;
  console.log(`  skipped: needs ${name} in the folder given with --data`);
  return null;
}

/** What a worker gives a study, on WASM SIMD. File names are paths. */
export function benchContext(): StudyContext {
  const slots = new Map<string, { key: string; value: unknown }>();
  return {
    compute: new Compute('wasm'),
    readFile: ({ name }) => Promise.resolve(readFileSync(name)),
    stored: async (_label, _key, make) => make(),
    async cached<T>(slot: string, given: unknown, make: () => T | Promise<T>): Promise<T> {
      const key = JSON.stringify(given);
      if (slots.get(slot)?.key !== key) slots.set(slot, { key, value: await make() });
      return slots.get(slot)?.value as T;
    },
  };
}

/** The Python of an environment outside the project that holds bench/peers/<peer>.txt. */
function installPeer(peer: string): string | null {
  const requirements = join('bench', 'peers', `${peer}.txt`);
  const folder = join(tmpdir(), 'quietsky-peers', peer);
  const python = join(folder, process.platform === 'win32' ? 'Scripts' : 'bin', 'python');
  const stamp = join(folder, 'installed.txt');
  const wanted = readFileSync(requirements, 'utf8');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return python;

  console.log(`  installing ${peer} into ${folder}`);
  const isInstalled =
    spawnSync('python3', ['-m', 'venv', folder]).status === 0 &&
    spawnSync(python, ['-m', 'pip', 'install', '--quiet', '-r', requirements]).status === 0;
  if (isInstalled) writeFileSync(stamp, wanted);
  return isInstalled ? python : null;
}

/**
 * Runs a script of bench/peers/ on one thread. It reads JSON and ends on a line of JSON.
 * Null if peers are not wanted or this one will not run.
 */
export function runPeer(
  options: BenchOptions,
  peer: string,
  script: string,
  input: unknown,
): unknown {
  const python = options.runPeers ? installPeer(peer) : null;
  if (!python) return null;
  const threads = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', NUMBA_NUM_THREADS: '1' };
  const { status, stdout, stderr } = spawnSync(python, [join('bench', 'peers', script)], {
    input: JSON.stringify(input),
    env: { ...process.env, ...threads },
    encoding: 'utf8',
    maxBuffer: 1e9,
  });
  if (status === 0) return JSON.parse(stdout.trim().split('\n').at(-1) ?? '');
  console.log(`  ${peer} did not run: ${stderr.trim().split('\n').at(-1)}`);
  return null;
}

/** Reports a peer's time, or else the one on record for it, and gives the one to compare with. */
export function reportPeer(name: string, measuredS: number | undefined, recordedS: number): number {
  const source = measuredS === undefined ? ' (ON RECORD, not run here)' : '';
  report(name + source, measuredS ?? recordedS, 's');
  return measuredS ?? recordedS;
}
