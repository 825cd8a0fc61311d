import { defineConfig } from 'vite';
import { assemblyScript } from './scripts/assemblyscript-plugin.ts';
import { DEFINE, quietLogger } from './scripts/shared-config.ts';

// The library and the command line, for Node. The folder is flat, so every chunk finds worker.js.
export default defineConfig({
  customLogger: quietLogger(),
  logLevel: 'warn',
  publicDir: false,
  define: DEFINE,
  plugins: [assemblyScript()],
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'lib',
    reportCompressedSize: false,
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli/main.ts', worker: 'src/cli/worker.ts' },
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});
