import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createLogger, type Logger } from 'vite';

const ROOT = resolve(import.meta.dirname, '..');
const packageFile = resolve(ROOT, 'package.json');
const { version } = JSON.parse(readFileSync(packageFile, 'utf8')) as { version: string };

/** A hash of all the code that computes, and of the packages that it uses. */
function buildId(): string {
  const folders = ['wasm', 'src/physics', 'src/formats', 'src/compute', 'src/studies'];
  const sources = folders.flatMap((folder) =>
    readdirSync(resolve(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(ts|wgsl)$/.test(name))
      .map((name) => resolve(ROOT, folder, name)),
  );
  const hash = createHash('sha256');
  for (const path of [packageFile, ...sources.sort()]) hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 16);
}

export const DEFINE = {
  QUIETSKY_VERSION: JSON.stringify(version),
  QUIETSKY_BUILD: JSON.stringify(buildId()),
};

/**
 * Harmless: the WASM builds of some packages name Node's modules behind a guard; a module that is
 * found by name may be imported directly as well; and the bundler remarks on its own timing.
 */
const KNOWN_WARNINGS = /(satellite\.js|sql\.js|h5wasm)\/|INEFFECTIVE_DYNAMIC_IMPORT|PLUGIN_TIMINGS/;

/** Says only what someone should act on. */
export function quietLogger(): Logger {
  const logger = createLogger('warn');
  return {
    ...logger,
    warn: (message, options) => {
      if (!KNOWN_WARNINGS.test(message)) logger.warn(message, options);
    },
  };
}
