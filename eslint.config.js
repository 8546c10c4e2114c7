import js from '@eslint/js';
import solid from 'eslint-plugin-solid/configs/typescript';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

const ABOVE_FEATURES = ['markdown', 'starlight', 'cli'];
const ASTRO = {
  regex: '^(astro[:/]|astro$|@astrojs/|virtual:)',
  message: 'Keep Astro in starlight/.',
};

/** Imports run one way: cli and starlight, then markdown, then the features, then core. */
function forbidImports(folder, forbidden, ...others) {
  const upwards = {
    regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
    message: `${folder}/ may not import this folder: see CONTRIBUTING.md.`,
  };
  return {
    files: [`src/${folder}/**`],
    ignores: ['**/*.astro', '**/*.css'],
    rules: { 'no-restricted-imports': ['error', { patterns: [upwards, ...others] }] },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.astro/', '**/fixtures/', '**/.scratch/']),
  js.configs.recommended,
  typescript.configs.strict,
  // TypeScript knows the globals of each file better than a list would.
  { rules: { 'no-undef': 'off' } },
  {
    files: ['test/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "ExpressionStatement > CallExpression[callee.object.name='fc']:not([callee.property.name='configureGlobal'])",
          message: 'Await it: a property that is not awaited cannot fail its test.',
        },
      ],
    },
  },
  { files: ['**/*.tsx', 'src/components/**/*.ts'], ...solid },
  forbidImports('core', ['features', ...ABOVE_FEATURES, 'components'], ASTRO),
  forbidImports('markdown', ['starlight', 'cli', 'components']),
  forbidImports('components', ABOVE_FEATURES),
  forbidImports('starlight', ['cli']),
  forbidImports('cli', ['components']),
);
