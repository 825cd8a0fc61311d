import { defineConfig } from 'vitest/config';
import { assemblyScript } from './scripts/assemblyscript-plugin.ts';
import { DEFINE } from './scripts/shared-config.ts';

export default defineConfig({
  define: DEFINE,
  plugins: [assemblyScript()],
  test: {
    include: ['test/unit/**/*.test.ts', 'test/reference/**/*.test.ts'],
    setupFiles: ['test/unit/setup.ts'],
    // Only against a hang: no test judges speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
