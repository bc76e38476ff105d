import { expectMarks } from '@asynclint/testing';
import { it } from 'vitest';

it('aliases select each object wherever it is declared, and no lookalike', () => {
  const flag = (given) => ({ given, then: { field: 'x-ok', function: 'defined' } });
  const rules = Object.fromEntries(
    ['Message', 'Schema', 'Tag', 'ProductionServer', 'Parameter'].map((kind) => [`is-${kind}`, flag(`#${kind}`)]),
  );
  return expectMarks(
    `
servers:
  live: { host: a, protocol: ws } # <- is-ProductionServer
  dev: { host: a, protocol: ws }
components:
  channels:
    spare:
      parameters:
        id: {} # <- is-Parameter
      messages:
        inline: # <- is-Message
          tags:
            - name: a # <- is-Tag
          examples:
            - payload: { messages: { fake: {} }, properties: { fake: {} } }
          payload: # <- is-Schema
            default: { items: {} }
            properties:
              tags: # <- is-Schema
                items: {} # <- is-Schema`,
    { ruleset: { extends: 'asynclint:asyncapi3', rules }, codes: ['is-'] },
  );
});
