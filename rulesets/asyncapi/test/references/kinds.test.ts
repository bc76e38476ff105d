import { expectMarks } from '@asynclint/testing';
import { describe, expect, it } from 'vitest';
import { fixes, marks, marksIn2 } from './marks.js';

describe('reference-required', () => {
  it('reports a name, a bare pointer, a copy and null, and says what to write', async () => {
    const messages = await marks(`
servers:
  harbour: { host: example.com, protocol: mqtt }
channels:
  sailings:
    servers:
      - harbour # <- reference-required
    messages: { left: {} }
operations:
  announce:
    action: send
    channel: '#/channels/sailings' # <- reference-required
    messages:
      - { name: left, colour: red } # <- reference-required
    reply:
      channel: # <- reference-required`);
    expect(messages).toEqual([
      'Each item of "servers" must be a reference, not "harbour". Write $ref: "#/servers/harbour".',
      '"channel" must be a reference, not "#/channels/sailings". Write $ref: "#/channels/sailings".',
      'Each item of "messages" must be a reference, not the message itself. Declare it in its place, and write $ref: "#/channels/…/messages/…" here.',
      '"channel" must be a reference, not null. Write $ref: "#/channels/…".',
    ]);
  });

  it('reports a YAML alias of the object at the alias, and accepts an alias of a reference', async () => {
    await marks(`
channels:
  sailings: &sailings
    messages:
      left: &left
        name: left
operations:
  first:
    action: send
    channel: &pointer { $ref: '#/channels/sailings' }
  second:
    action: send
    channel: *pointer
    messages: # <- reference-required
      - *left
  third:
    action: send
    channel: *sailings # <- reference-required`);
  });

  it('renames a misspelt $ref', async () => {
    const text = `
channels: { sailings: {} }
operations:
  announce: { action: send, channel: { ref: '#/channels/sailings' } }`;
    expect(await fixes(text)).toEqual(['$ref']);
  });
});

describe('reference-target', () => {
  const withMessage = (ref: string): string => `
servers:
  harbour: { host: example.com, protocol: mqtt, tags: [{ name: a }] }
channels:
  sailings:
    messages:
      left:
        $ref: '${ref}' # <- reference-target
operations:
  announce:
    summary: Announces.
    action: send
    channel: { $ref: '#/channels/sailings' }
    messages: [{ $ref: '#/channels/sailings/messages/left' }]
components:
  schemas:
    Sailing: { $ref: ./schema.yaml }
  messages:
    left: { summary: Left., payload: { type: string }, correlationId: { location: $message.header } }`;
  const others = {
    'schema.yaml': 'type: object',
    'parts.yaml': 'components: { schemas: { A: { type: string } } }\nservers: { a: { host: a, protocol: ws } }',
    'other.yaml': 'asyncapi: 3.0.0\ninfo: { title: Other, version: 1.0.0 }',
    'notes.md': '# Notes',
  };

  it.each([
    ['#/servers/harbour', 'a server'],
    ['#/components/messages', 'a map of messages'],
    ['#/components/messages/left/payload', 'a schema'],
    ['#/components/schemas/Sailing', 'a schema'],
    ['#/servers/harbour/tags', 'a list of tags'],
    ['#/info/title', 'the value "Test"'],
    ['#', 'a whole AsyncAPI document'],
    ['./parts.yaml#/components/schemas/A', 'a schema'],
    ['./parts.yaml#/servers/a', 'a server'],
    ['./other.yaml', 'a whole AsyncAPI document'],
    ['./other.yaml#/info', 'an info object'],
    ['./notes.md', 'the value "# Notes"'],
  ])('gives one error for a message at %s', async (ref, found) => {
    const files = { 'asyncapi.yaml': withMessage(ref), ...others };
    expect(await marks(files)).toEqual([expect.stringContaining(`leads to ${found}, but a message belongs here`)]);
    await expectMarks(files, { codes: ['reference-', 'message-'] });
  });

  it('reports only the last wrong link of a chain', async () => {
    await marks(`
channels:
  sailings:
    messages:
      left: { $ref: '#/components/messages/left' }
components:
  schemas: { Sailing: { type: object } }
  messages:
    left: { $ref: '#/components/schemas' } # <- reference-target`);
  });

  it('blames a scalar only if it is written where the object belongs', async () => {
    await marks(`
servers:
  north: { $ref: '#/components/servers/north' }
  south: { $ref: '#/components/servers/south' }
components:
  servers:
    north: { $ref: '#/info/title' } # <- reference-target
    south: example.com # <- document-structure`);
  });

  it('reports a reference that stands for a map or list of another shape', async () => {
    await marks(`
channels:
  sailings:
    messages: { $ref: '#/components/messages/left' } # <- reference-target
  arrivals:
    messages: { $ref: '#/components/messages' }
operations:
  announce:
    action: send
    channel: { $ref: '#/channels/arrivals' }
    messages: { $ref: '#/channels/arrivals/messages' } # <- reference-target
components:
  messages:
    left: { name: left, payload: { type: string } }`);
  });

  it('reports a $ref that is an object or a boolean, but not a property of that name', async () => {
    await marks(`
components:
  messages:
    first: { $ref: true } # <- reference-target
    second:
      payload: { $ref: { type: string } } # <- reference-target
    third:
      payload: { properties: { $ref: { type: string } } }`);
  });

  it('fixes a binding that refers to the whole bindings object', async () => {
    const text = `
components:
  messageBindings: { keyed: { kafka: { key: { type: string } } } }
  messages: { left: { bindings: { kafka: { $ref: '#/components/messageBindings/keyed' } } } }`;
    expect(await fixes(text)).toEqual(["'#/components/messageBindings/keyed/kafka'"]);
  });

  it('accepts loose files, boolean schemas and scalars where they fit', async () => {
    await marks({
      'asyncapi.yaml': `
servers:
  harbour:
    host: '{port}.example.com'
    protocol: mqtt
    variables: { port: { $ref: './parts.yaml#/port' } }
    bindings: { mqtt: { sessionExpiryInterval: { $ref: './parts.yaml#/hour' } } }
channels:
  sailings:
    address: '{port}'
    parameters: { port: { $ref: './parts.yaml#/port' } }
    messages:
      opened: { $ref: './parts.yaml#/channels/opened' }
      left:
        payload:
          properties:
            info: { $ref: './parts.yaml#/info' }
            any: { $ref: './parts.yaml#/any' }
            pair: { items: { $ref: './parts.yaml#/pair' } }`,
      'parts.yaml': `
port: { default: oban }
hour: 3600
channels: { opened: { name: opened } }
info: { type: string }
any: true
pair: [{ type: string }, { type: number }]`,
    });
  });

  it('works on 2.x', async () => {
    await marksIn2(`
channels:
  sailings:
    publish:
      message:
        oneOf:
          - name: left
          - $ref: '#/components/schemas/Sailing' # <- reference-target
    subscribe:
      message: { $ref: '#/channels/sailings/publish/message/oneOf/0' }
components:
  schemas: { Sailing: { type: object } }`);
  });
});
