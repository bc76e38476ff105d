import { defineFunction, defineRule } from '@asynclint/engine';
import { checkVersion } from '../checks/structure/index.js';

export default defineRule({
  description: 'The "asyncapi" field is a known version, written as major.minor.patch.',
  rationale:
    'Tools choose how to read a document by this field. YAML reads `3.0` as a number, which they reject. Any patch version is accepted, since the specification says that tools do not consider it.',
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: defineFunction((root) => checkVersion(root)) },
  examples: {
    bad: `
asyncapi: 3.0
info:
  title: Ferries
  version: 1.0.0`,
    good: `
asyncapi: 3.0.0
info:
  title: Ferries
  version: 1.0.0`,
  },
});
