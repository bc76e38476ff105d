import { describe, expect, it } from 'vitest';
import { marksOf, VERSION_2 } from './marks.js';

const marks = marksOf('component-unused');
const using = (payload: string): string => `channels: { a: { messages: { m: { payload: ${payload} } } } }`;
const ref = (name: string): string => `{ $ref: '#/components/schemas/${name}' }`;

describe('component-unused', () => {
  it('reports components of every kind, but not what only they need', () =>
    marks(`${using('{}')}
components:
  x-notes: { a: b }
  tags:
    spare: { name: spare } # <- component-unused
  schemas:
    Inner: {}
    Self: { items: ${ref('Self')} } # <- component-unused
    Ping: { items: ${ref('Pong')} } # <- component-unused
    Pong: { items: ${ref('Ping')} }
  messages:
    spare: { payload: ${ref('Inner')} } # <- component-unused`));

  it('follows chains, escapes and pointers into a component', () =>
    marks(`${using(ref('A'))}
components:
  schemas:
    A: ${ref('B~1C/properties/id')}
    B/C: { properties: { id: ${ref('D%20E')} } }
    D E: {}`));

  it('leaves a library alone', () => marks('channels: {}\ncomponents: { schemas: { A: {} } }'));

  it('counts the subtypes of a used schema with a discriminator', () =>
    marks(`${using(`{ oneOf: [${ref('Pet')}, ${ref('Plain')}] }`)}
components:
  schemas:
    Pet: { discriminator: kind }
    Cat: { allOf: [${ref('Pet')}] }
    Lion: { allOf: [${ref('Cat')}] }
    Plain: {}
    Extended: { allOf: [${ref('Plain')}] } # <- component-unused`));

  it.each([
    ref('Ordr'),
    ref('order/properties/id'),
    "{ $ref: '#/components/schema/Order' }",
    "{ $ref: '#/components/messages/Order' }",
    "{ $ref: 'components/schemas/Order' }",
    "{ $reF: '#/components/schemas/Order' }",
    '{ discriminator: { mapping: { order: Order } } }',
  ])('takes %s as meant for its near match', (payload) =>
    marks(`${using(payload)}
components:
  schemas:
    Order: {}
    Spare: {} # <- component-unused`),
  );

  it('says nothing when a reference has lost its text to a YAML comment', () =>
    marks(`
channels:
  a:
    $ref: #/components/channels/a
components:
  channels:
    a: {}`));

  it('takes a reference into the wrong section as meant for its namesake', () =>
    marks(`channels: { a: { messages: { m: ${ref('sold')} } } }
components: { schemas: { sold: {} }, messages: { sold: {} } }`));

  it('counts YAML aliases and merges', () =>
    marks(`
components:
  schemas:
    A: &a { type: string }
    B: &b { type: object }
    C: &c { type: number } # <- component-unused
${using('{ <<: *b, properties: { a: *a } }')}`));

  it('counts uses in and of other files', () =>
    marks({
      'asyncapi.yaml': `${using('{ $ref: order.yaml }')}
components:
  schemas:
    Order: { $ref: order.yaml }
    Money: {}
    Spare: { $ref: spare.yaml } # <- component-unused`,
      'order.yaml': "items: { $ref: 'asyncapi.yaml#/components/schemas/Money' }",
      'spare.yaml': "items: { $ref: '#/definitions/a' }\ndefinitions: { a: {} }",
    }));

  it('counts the security requirements of 2.x', () =>
    marks(`${VERSION_2}
servers: { a: { url: example.com, protocol: wss, security: [{ key: [] }] } }
channels: { a: {} }
components:
  securitySchemes:
    key: { type: plain }
    spare: { type: plain } # <- component-unused`));

  it('gives one finding for many of a kind', async () => {
    const messages = await marks(`${using('{}')}
components:
  schemas:
    A: {} # <- component-unused
${[...'BCDEFG'].map((name) => `    ${name}: {}`).join('\n')}`);
    expect(messages[0]).toMatch(/^"A", "B", "C" and 4 more in components.schemas are never used/);
  });
});
