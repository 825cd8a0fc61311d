import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

/** Each is asked only on a user's request: element sets, object names, terrain tiles. */
const OUTSIDE_SERVICES = [
  'https://celestrak.org',
  'https://cds.unistra.fr',
  'https://s3.amazonaws.com',
];

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // Observable Plot and deck.gl style their own elements.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  `connect-src 'self' blob: data: ${OUTSIDE_SERVICES.join(' ')}`,
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, since a static host may not let anyone set headers. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset[^>]*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
      ),
  };
}

/** The licences of the packages that the site is built from, some of which must travel with it. */
export function thirdPartyNotices(): Plugin {
  return {
    name: 'third-party-notices',
    apply: 'build',
    generateBundle() {
      const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8')) as {
        packages: Record<string, { dev?: boolean }>;
      };
      const bundled = [...this.getModuleIds()].flatMap(
        (id) => /node_modules\/(@[^/]+\/)?[^/]+(?!.*node_modules)/.exec(id)?.[0] ?? [],
      );
      // The workers are bundled apart, from the packages that the library needs too.
      const needed = Object.keys(packages).filter((path) => path !== '' && !packages[path].dev);
      const notices = [...new Set([...bundled, ...needed])].sort().flatMap((folder) => {
        const files = existsSync(folder)
          ? readdirSync(folder).filter((name) => /^(licen[cs]e|notice|copying)/i.test(name))
          : [];
        return files.map(
          (name) =>
            `${folder.replace('node_modules/', '')}\n\n${readFileSync(join(folder, name), 'utf8')}`,
        );
      });
      this.emitFile({
        type: 'asset',
        fileName: 'third-party-notices.txt',
        source: notices.join(`\n${'-'.repeat(80)}\n`),
      });
    },
  };
}

export function installableApp(): Plugin[] {
  return VitePWA({
    strategies: 'injectManifest',
    srcDir: 'src/ui/offline',
    filename: 'service-worker.ts',
    injectRegister: false,
    injectManifest: {
      globPatterns: ['**/*'],
      globIgnores: ['service-worker.js'],
      maximumFileSizeToCacheInBytes: 20_000_000,
      rollupFormat: 'iife',
    },
    includeManifestIcons: false,
    manifest: {
      name: 'Quiet Sky',
      short_name: 'Quiet Sky',
      description: 'What satellites and transmitters do to an observatory',
      theme_color: '#16284a',
      background_color: '#16284a',
      icons: [192, 512].map((size) => ({
        src: `icon-${size}.png`,
        sizes: `${size}x${size}`,
        type: 'image/png',
      })),
    },
  });
}
