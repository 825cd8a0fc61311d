// Installs the locked dependencies, unless they are there already.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), 'utf8'));

// Optional packages are those of other platforms.
const isComplete = Object.entries(readJson('package-lock.json').packages).every(
  ([path, { version, optional }]) =>
    path === '' ||
    optional ||
    (existsSync(join(root, path, 'package.json')) &&
      readJson(path, 'package.json').version === version),
);

if (!isComplete) {
  // The caller builds next, and the build needs the development packages whatever NODE_ENV says.
  const command = 'npm ci --include=dev --ignore-scripts';
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  process.exitCode = status ?? 1;
}
