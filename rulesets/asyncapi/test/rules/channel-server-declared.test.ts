import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { defaultRules } from '../findings.js';

const { marks } = defaultRules('channel-server-declared');

it('suggests a near match, and takes no inherited key for a server', async () => {
  const messages = await marks(`${VERSION_2}
servers:
  harbour: { url: broker.example.com, protocol: mqtt }
channels:
  a:
    servers:
      - harbour
      - harbor # <- channel-server-declared
      - constructor # <- channel-server-declared
      - 7`);
  expect(messages[0]).toBe('No server is named "harbor". Did you mean "harbour"?');
});

it.each(['servers: null\ncomponents: 7', 'servrs: {}\ncomponents: { securitySchemas: {} }'])(
  'leaves a mistake in the declarations to the structure rule: %j',
  (declarations) =>
    marks(`${VERSION_2}\nchannels: { a: { servers: [harbour], publish: { security: [login: []] } } }\n${declarations}`),
);
