import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createLogger, type Logger } from 'vite';

const packageFile = resolve(import.meta.dirname, '..', 'package.json');
const { version } = JSON.parse(readFileSync(packageFile, 'utf8')) as { version: string };

export const DEFINE = { QUIETSKY_VERSION: JSON.stringify(version) };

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
