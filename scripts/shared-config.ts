import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createLogger, type Logger } from 'vite';

const packageFile = resolve(import.meta.dirname, '..', 'package.json');
const { version } = JSON.parse(readFileSync(packageFile, 'utf8')) as { version: string };

export const DEFINE = { QUIETSKY_VERSION: JSON.stringify(version) };

/**
 * Harmless: satellite.js's own WASM builds, which are dropped, import Node's modules; and a module
 * that is found by name may be imported directly as well.
 */
const KNOWN_WARNINGS = /satellite\.js\/wasm-build|INEFFECTIVE_DYNAMIC_IMPORT/;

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
