import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports point one way: each layer, and those that it may not import. */
const FORBIDDEN_LAYERS = {
  physics: ['formats', 'compute', 'studies', 'storage', 'ui', 'cli'],
  formats: ['compute', 'studies', 'storage', 'ui', 'cli'],
  compute: ['formats', 'studies', 'storage', 'ui', 'cli'],
  studies: ['storage', 'ui', 'cli'],
  storage: ['ui', 'cli'],
  ui: ['cli'],
  cli: ['ui'],
};

/** These layers run in workers and in Node alike. */
const PORTABLE_LAYERS = ['physics', 'formats', 'compute', 'studies'];

const layerRules = Object.entries(FORBIDDEN_LAYERS).map(([layer, forbidden]) => ({
  files: [`src/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'Imports point one way.' },
          ...(layer === 'cli' ? [] : [{ regex: '^node:', message: 'Only src/cli may need Node.' }]),
        ],
      },
    ],
    'no-restricted-globals': [
      'error',
      ...(PORTABLE_LAYERS.includes(layer)
        ? ['document', 'window', 'fetch', 'indexedDB', 'process']
        : []),
    ],
  },
}));

export default defineConfig(
  globalIgnores(['dist', 'lib', '.cache', 'test-results']),
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**/*.ts', 'bench/**/*.ts', 'scripts/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  {
    files: ['{src,bench,scripts,wasm}/**/*.{ts,svelte}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      eqeqeq: 'error',
    },
  },
  svelte.configs.recommended,
  // ESLint cannot see the types of components. svelte-check checks those files, runes included.
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    extends: [ts.configs.disableTypeChecked],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'no-undef': 'off' },
  },
  layerRules,
);
