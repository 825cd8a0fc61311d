// Runs a TypeScript entry point of this project in Node 20, which cannot load it directly:
//   node scripts/run-ts.js <entry.ts> [arguments]
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, loadConfigFromFile } from 'vite';

const [entry] = process.argv.splice(2, 1);
const root = join(import.meta.dirname, '..');

// Inside the project, so that the bundle finds its packages, but apart, so that runs may overlap.
mkdirSync(join(root, '.cache'), { recursive: true });
const folder = mkdtempSync(join(root, '.cache', 'run-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

const environment = { command: 'build', mode: 'production' };
const { config } = await loadConfigFromFile(environment, join(root, 'vite.lib.config.ts'));
const { rolldownOptions } = config.build;
rolldownOptions.input = { main: resolve(entry), worker: rolldownOptions.input.worker };
config.build.outDir = folder;
await build({ ...config, root, configFile: false, logLevel: 'error' });
await import(pathToFileURL(join(folder, 'main.js')).href);
