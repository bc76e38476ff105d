import { printValue } from '@asynclint/document';
import { defineFunction } from '@asynclint/engine';
import { forBoth } from '../versions.js';

const LATEST = '3.1.0';

const isLatest = defineFunction((version) =>
  version === LATEST
    ? undefined
    : [{ message: `The latest AsyncAPI is ${LATEST}. Consider moving on from ${printValue(version)}.` }],
);

export default {
  'asyncapi-latest-version': forBoth({
    description: 'The document uses the latest version of AsyncAPI.',
    rationale: 'New bindings and new tools support the latest version first.',
    severity: 'info',
    given: '$.asyncapi',
    then: { function: isLatest },
    examples: { bad: 'asyncapi: 3.0.0', good: `asyncapi: ${LATEST}` },
  }),
};
