import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('..', import.meta.url));
const project = (name, include, exclude = []) => ({
  // An alias, not a dependency: the test kit uses the library, which depends on the packages under test.
  resolve: { alias: { '@asynclint/testing': `${root}packages/testing/src/index.ts` } },
  test: { name, root, include, exclude, testTimeout: 120_000, hookTimeout: 120_000, isolate: false },
});

export default defineConfig({
  test: {
    root,
    projects: [
      project('default', ['{packages,rulesets}/*/test/**/*.test.ts'], ['**/*.{browser,programs}.test.ts']),
      project('browser', ['packages/*/test/**/*.browser.test.ts']),
      project('programs', ['packages/*/test/**/*.programs.test.ts']),
    ],
  },
});
