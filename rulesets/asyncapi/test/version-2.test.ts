import { expectMarks } from '@asynclint/testing';
import { describe, expect, it } from 'vitest';

const HEADER = 'asyncapi: 2.6.0\ninfo: { title: Test, version: 1.0.0 }';

const marks = (code: string, text: string): Promise<string[]> =>
  expectMarks(HEADER + text, { ruleset: 'asynclint:asyncapi2', codes: [code] });

describe('operation-id-unique', () => {
  it('reports a repeated id where it is written, also in a trait', async () => {
    const messages = await marks(
      'operation-id-unique',
      `
channels:
  a:
    subscribe:
      operationId: open
  b:
    subscribe:
      operationId: overridden
      traits:
        - operationId: open # <- operation-id-unique
  c:
    publish:
      operationId: Open
components:
  channels:
    unused:
      publish:
        operationId: open`,
    );
    expect(messages).toEqual([
      'The operationId "open" is also used by the subscribe operation of "a". Rename one of them.',
    ]);
  });

  it('counts a channel item once for each channel that refers to it', async () => {
    const [message] = await marks(
      'operation-id-unique',
      `
channels:
  a: { $ref: '#/components/channels/shared' }
  b: { $ref: '#/components/channels/shared' }
components:
  channels:
    shared:
      publish:
        operationId: open # <- operation-id-unique`,
    );
    expect(message).toContain('shares this definition');
  });
});

describe('message-id-unique', () => {
  it('tells two messages with one id from one message that is used twice', async () => {
    const messages = await marks(
      'message-id-unique',
      `
channels:
  a:
    subscribe:
      message: { $ref: '#/components/messages/opened' }
    publish:
      message:
        oneOf:
          - $ref: '#/components/messages/opened'
          - messageId: opened # <- message-id-unique
components:
  messages:
    opened:
      messageId: opened
      traits:
        - name: Opened`,
    );
    expect(messages).toHaveLength(1);
  });
});

describe('channel-server-declared', () => {
  it('suggests a near match, and takes no inherited key for a server', async () => {
    const messages = await marks(
      'channel-server-declared',
      `
servers:
  harbour: { url: broker.example.com, protocol: mqtt }
channels:
  a:
    servers:
      - harbour
      - harbor # <- channel-server-declared
      - constructor # <- channel-server-declared
      - 7`,
    );
    expect(messages[0]).toBe('No server is named "harbor". Did you mean "harbour"?');
  });
});

describe('security requirements', () => {
  const SCHEMES = `
components:
  securitySchemes:
    login: { type: userPassword }
    oidc: { type: openIdConnect, openIdConnectUrl: 'https://example.com' }
    oauth:
      type: oauth2
      flows:
        password: { tokenUrl: 'https://example.com', scopes: { read: Read } }`;

  it('are checked on servers and operations, and once in a trait', async () => {
    const messages = await marks(
      'security-requirement',
      `
servers:
  harbour:
    url: broker.example.com
    protocol: mqtt
    security:
      - {}
      - logn: [] # <- security-requirement-scheme
      - login: [admin] # <- security-requirement-scopes
      - oidc: [anything]
channels:
  a:
    publish:
      traits:
        - security:
            - oauth: [read]
              token: [] # <- security-requirement-scheme${SCHEMES}`,
    );
    expect(messages).toEqual([
      'No security scheme is named "logn". Did you mean "login"?',
      '"login" is a scheme of type "userPassword", which has no scopes. Make the list empty.',
      'No security scheme is named "token". Declare it under components.securitySchemes.',
    ]);
  });

  it('are left alone when the schemes cannot be read', async () => {
    const text = `
channels: { a: { publish: { security: [login: []] } } }
components:
  securitySchemes: { $ref: missing.yaml }`;
    expect(await marks('security-requirement', text)).toEqual([]);
  });
});

it.each(['servers: null\ncomponents: 7', 'servrs: {}\ncomponents: { securitySchemas: {} }'])(
  'leaves a mistake in the declarations to the structure rule: %j',
  async (declarations) => {
    const text = `\nchannels: { a: { servers: [harbour], publish: { security: [login: []] } } }\n${declarations}`;
    expect(await marks('channel-server', text)).toEqual([]);
    expect(await marks('security-requirement', text)).toEqual([]);
  },
);
