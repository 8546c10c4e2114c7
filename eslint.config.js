import js from '@eslint/js';
import * as astroParser from 'astro-eslint-parser';
import solid from 'eslint-plugin-solid/configs/typescript';
import { defineConfig, globalIgnores } from 'eslint/config';
import { readdirSync } from 'node:fs';
import typescript from 'typescript-eslint';

const FEATURES = readdirSync(new URL('src/features', import.meta.url));
const ADAPTERS = ['astro', 'starlight', 'cli'];
const ALL_FEATURES = ['features', 'features\\.ts', 'options\\.ts'];

const ASTRO = {
  regex: '^(astro(?!/markdown$)[:/]|astro$|@astrojs/|virtual:)',
  allowTypeImports: true,
  message: 'Keep Astro in astro/ and starlight/.',
};
const STARLIGHT = { regex: '^@astrojs/starlight', message: 'Keep Starlight in starlight/.' };
const INTERNALS = {
  regex: '^astro/(runtime|jsx-runtime|compiler-runtime)',
  message: 'Use the helpers in astro/render/astro-runtime.ts.',
};

/** Imports run one way: the adapters, then the features, then site, then markdown, then core. */
function forbidImports(folder, forbidden, ...others) {
  const upwards = {
    regex: `^(\\.\\./)+(${forbidden.join('|')})(/|$)`,
    message: `${folder}/ may not import this: see CONTRIBUTING.md.`,
  };
  return {
    files: [`src/${folder}/**/*.{ts,tsx,astro}`],
    ignores: ['src/astro/render/astro-runtime.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [upwards, INTERNALS, ...others] }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.astro/', '**/fixtures/', '**/.scratch/']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    files: ['**/*.astro'],
    languageOptions: { parser: astroParser, parserOptions: { parser: typescript.parser } },
    // Astro reads `Props` by its name.
    rules: { '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^Props$' }] },
  },
  // TypeScript knows the globals of each file better than a list would.
  { rules: { 'no-undef': 'off' } },
  {
    files: ['test/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "ExpressionStatement > CallExpression[callee.object.name='fc']:not([callee.property.name=/^(configureGlobal|pre)$/])",
          message: 'Await it: a property that is not awaited cannot fail its test.',
        },
      ],
    },
  },
  { files: ['**/*.tsx', 'src/components/**/*.ts'], ...solid },
  {
    files: ['src/**/*.{ts,tsx,astro}'],
    ignores: ['src/cli/**'],
    // Pages may render in another thread or runtime, which shares no globals with the config.
    rules: { 'no-restricted-globals': ['error', 'globalThis'] },
  },
  forbidImports('core', ['markdown', 'site', 'components', ...ALL_FEATURES, ...ADAPTERS], ASTRO),
  forbidImports('markdown', ['site', 'components', ...ALL_FEATURES, ...ADAPTERS], ASTRO),
  forbidImports('site', ['components', ...ALL_FEATURES, ...ADAPTERS], ASTRO),
  ...FEATURES.map((feature) =>
    forbidImports(
      `features/${feature}`,
      [
        ...FEATURES.filter((other) => other !== feature),
        'features',
        'features\\.ts',
        'components',
        ...ADAPTERS,
      ],
      ASTRO,
      STARLIGHT,
    ),
  ),
  forbidImports('components', ['markdown', 'starlight', 'cli', 'features\\.ts'], STARLIGHT),
  forbidImports('astro', ['starlight', 'cli', ...ALL_FEATURES], STARLIGHT),
  forbidImports('starlight', ['cli', ...ALL_FEATURES]),
  forbidImports('cli', ['components']),
);
