import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { assemblyScript } from './scripts/assemblyscript-plugin.ts';
import { DEFINE, quietLogger } from './scripts/shared-config.ts';
import {
  contentSecurityPolicy,
  installableApp,
  thirdPartyNotices,
} from './scripts/site-plugins.ts';

export default defineConfig(({ command }) => ({
  ...(command === 'build' && { customLogger: quietLogger(), logLevel: 'warn' }),
  // Relative addresses let the app run from any sub-path.
  base: './',
  define: DEFINE,
  plugins: [
    assemblyScript(),
    svelte(),
    contentSecurityPolicy(),
    thirdPartyNotices(),
    installableApp(),
  ],
  // satellite.js has a top-level await, which the default worker format cannot hold.
  worker: { format: 'es', plugins: () => [assemblyScript()] },
  // Found late, in a worker, these would make the development server reload the page mid-run.
  optimizeDeps: {
    include: [
      'satellite.js',
      'papaparse',
      'fast-xml-parser',
      'sql.js/dist/sql-wasm-inline.js',
      'h5wasm',
      'yaml',
      'geotiff',
    ],
  },
  build: { target: 'es2023', reportCompressedSize: false, chunkSizeWarningLimit: 6000 },
}));
