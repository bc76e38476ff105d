import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports point one way: each layer may use only those before it. */
const LAYERS = ['document', 'engine', 'asyncapi', 'ruleset-*', 'api', 'cli'];
const layering = LAYERS.slice(0, -1).map((layer, index) => ({
  files: [layer === 'ruleset-*' ? 'rulesets/*/src/**' : `packages/${layer}/src/**`],
  rules: {
    'no-restricted-imports': ['error', { patterns: LAYERS.slice(index + 1).map((later) => `@asynclint/${later}`) }],
  },
}));

export default [
  { ignores: ['**/dist/', '**/generated/'] },
  js.configs.recommended,
  ...tseslint.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['{packages,rulesets}/*/{src,build}/**/*.ts'],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/await-thenable': 'error',
    },
  },
  ...layering,
];
