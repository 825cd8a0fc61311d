import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

const packageFile = resolve(import.meta.dirname, '..', 'package.json');
const { version } = JSON.parse(readFileSync(packageFile, 'utf8')) as { version: string };

export const DEFINE = { QUIETSKY_VERSION: JSON.stringify(version) };
