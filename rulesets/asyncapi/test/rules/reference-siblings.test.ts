import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('reference-siblings');

const NAME = "$ref: '#/components/schemas/Name'";

it('reports only what is lost', async () => {
  const messages = await marks(`
x-tool: { ${NAME}, mode: fast }
components:
  schemas:
    Name: { type: string }
    Short: { ${NAME}, maxLength: 3 } # <- reference-siblings
    Repeats: { ${NAME}, type: string }
    Ignored: { ${NAME}, x-lint-ignore: [component-unused] }
    Data: { default: { ${NAME}, size: 1 } }
    Header: { properties: { x-name: { ${NAME}, maxLength: 3 } } } # <- reference-siblings`);
  expect(messages).toEqual([
    '"maxLength" is ignored beside $ref. Move it to the target or, in a schema, put the $ref in an allOf.',
    '"maxLength" is ignored beside $ref. Move it to the target or, in a schema, put the $ref in an allOf.',
  ]);
});

it('gives the notes in a file one info, whichever documents use it', async () => {
  const user = (name: string): string => `components: { schemas: { A: { $ref: 'shared.yaml#/${name}' } } }`;
  const shared = "A: { $ref: '#/C', description: One. }\nB: { $ref: '#/C', description: Two. }\nC: {}";
  const files = { 'a-asyncapi.yaml': user('A'), 'b-asyncapi.yaml': user('B'), 'shared.yaml': shared };
  expect(await check(files, { codes: ['reference-siblings'] })).toMatchObject([
    { file: 'shared.yaml', line: 1, severity: 2, message: expect.stringMatching(/^2 references/) },
  ]);
});

it('allows notes in a JSON Schema that stands on its own', () =>
  marks({
    'asyncapi.yaml': 'components: { schemas: { A: { $ref: a.yaml } } }',
    'a.yaml': "$schema: http://json-schema.org/draft-07/schema#\nitems: { $ref: '#', description: More. }",
  }));

it('allows fields beside the $ref of a 2.x channel', () =>
  marks(`${VERSION_2}\nchannels:\n  a: {}\n  b: { $ref: '#/channels/a', servers: [] }`));
