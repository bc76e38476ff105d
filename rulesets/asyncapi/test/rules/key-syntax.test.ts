import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { afterEdit } from '../edits.js';
import { defaultRules } from '../findings.js';

const { marks } = defaultRules('key-syntax', 'document-structure');

it('holds the keys of servers, parameters and components to their patterns', async () => {
  const messages = await marks(`
servers:
  a.b: { host: h, protocol: ws } # <- key-syntax
channels:
  'any: key':
    parameters:
      a b: {} # <- key-syntax
components:
  x-notes: { 'a: b': 1 }
  schemas:
    a.b: {}
    Page[Item]: {} # <- key-syntax`);
  expect(messages.at(-1)).toBe(
    'The name "Page[Item]" may hold only ASCII letters, digits, ".", "-" and "_". Rename it.',
  );
});

it('suggests a key, and changes the references to and through it', async () => {
  const text = (key: string, ref: string): string => `components:
  schemas:
    ${key}: { properties: { id: {} } }
    List: { items: { $ref: '#/components/schemas/${ref}' } }
    Id: { $ref: '#/components/schemas/${ref}/properties/id' }
`;
  expect(await afterEdit(text('Page[Café]', 'Page%5BCaf%C3%A9%5D'), 'key-syntax')).toEqual([
    text('Page_Cafe', 'Page_Cafe'),
  ]);
});

it('changes the names of servers, schemes and parameters in 2.x', async () => {
  const text = (server: string, scheme: string, parameter: string): string => `${VERSION_2}
servers:
  ${server}: { url: h, protocol: ws, security: [{ ${scheme}: [] }] }
channels:
  a/{${parameter}}: { servers: [${server}], parameters: { ${parameter}: {} } }
components:
  securitySchemes:
    ${scheme}: { type: userPassword }
`;
  expect(await afterEdit(text('a b', 'login', 'id'), 'key-syntax')).toEqual([text('a_b', 'login', 'id')]);
  expect(await afterEdit(text('a', 'log in', 'id'), 'key-syntax')).toEqual([text('a', 'log_in', 'id')]);
  expect(await afterEdit(text('a', 'login', 'i.d'), 'key-syntax')).toEqual([
    text('a', 'login', 'i_d').replace('a/{i_d}', "'a/{i_d}'"),
  ]);
});

it('suggests no key that is taken', async () => {
  expect(await afterEdit('components: { schemas: { a b: {}, a_b: {} } }', 'key-syntax')).toEqual([]);
});
