import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join, relative, resolve } from 'node:path';
import type { Plugin } from 'vite';

const SUFFIX = '.ts?wasm';
const ROOT = resolve(import.meta.dirname, '..');
const CACHE = join(ROOT, '.cache', 'wasm');

// Without an abort handler a module needs no imports.
const FLAGS = '-O3 --noAssert --enable simd --runtime stub --use abort='.split(' ');

/** All of them, since one kernel may import parts of another. */
function kernelSources(): string[] {
  return readdirSync(join(ROOT, 'wasm'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(ROOT, 'wasm', name));
}

async function compile(entry: string): Promise<Uint8Array> {
  const { default: asc } = await import('assemblyscript/asc');
  let binary: Uint8Array = new Uint8Array();
  const args = [relative(ROOT, entry), '--baseDir', ROOT, '--outFile', 'kernel.wasm', ...FLAGS];
  const { error, stderr } = await asc.main(args, {
    readFile(name, baseDir) {
      const path = resolve(baseDir, name);
      if (!existsSync(path)) return null;
      return readFileSync(path, 'utf8').replace(/^\/\/ @inline\r?$/gm, '@inline');
    },
    writeFile(_name, contents) {
      if (typeof contents !== 'string') binary = contents;
    },
  });
  // The compiler's own stream gives its messages as text.
  if (error) throw new Error(`${error.message}\n${(stderr as { toString(): string }).toString()}`);
  return binary;
}

/** Makes `import binary from './kernel/index.ts?wasm'` give the compiled module in base64. */
export function assemblyScript(): Plugin {
  return {
    name: 'assemblyscript',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(SUFFIX)) return null;
      const entry = id.replace(/\?wasm$/, '');
      const hash = createHash('sha256').update([relative(ROOT, entry), ...FLAGS].join(' '));
      for (const source of kernelSources()) {
        this.addWatchFile(source);
        hash.update(readFileSync(source));
      }
      const cached = join(CACHE, `${hash.digest('hex')}.wasm`);
      if (!existsSync(cached)) {
        mkdirSync(CACHE, { recursive: true });
        // Builds may run side by side: none must see half a file.
        const draft = `${cached}.${process.pid}`;
        writeFileSync(draft, await compile(entry));
        renameSync(draft, cached);
      }
      return `export default '${readFileSync(cached).toString('base64')}';`;
    },
  };
}
