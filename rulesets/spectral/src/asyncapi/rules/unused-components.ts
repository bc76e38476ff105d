import type { RuleDefinition, RuleExamples } from '@asynclint/engine';
import { unreferencedReusableObject } from '@asynclint/engine/functions';
import { schemaWith } from '../snippets.js';
import { forBoth } from '../versions.js';

function unused(section: string, examples: RuleExamples): RuleDefinition {
  return forBoth({
    description: `Something refers to each entry of components.${section}.`,
    rationale: 'What nothing uses goes out of date unnoticed. Switch this off for a library that other documents use.',
    resolved: false,
    given: `$.components.${section}`,
    then: {
      function: unreferencedReusableObject,
      functionOptions: { reusableObjectsLocation: `#/components/${section}` },
    },
    examples,
  });
}

const SCHEMA = schemaWith('type: string');
const SERVER = `
components:
  servers:
    harbour:
      host: broker.example.com
      protocol: mqtt`;

export default {
  'asyncapi-unused-components-schema': unused('schemas', {
    bad: SCHEMA,
    good: `${SCHEMA}
  messages:
    docked:
      payload:
        $ref: '#/components/schemas/Berth'`,
  }),
  'asyncapi-unused-components-server': unused('servers', {
    bad: SERVER,
    good: `${SERVER}
servers:
  harbour:
    $ref: '#/components/servers/harbour'`,
  }),
};
