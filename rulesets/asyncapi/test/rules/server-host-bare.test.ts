import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';

it.each([
  ['wss://example.com:443', 'wss', { severity: 1, message: expect.stringContaining('the scheme "wss://"') }],
  ['example.com/feed', 'wss', { message: expect.stringContaining('move the path to "pathname"') }],
  ['tcp://example.com', 'jms', { severity: 2 }],
])('reports %s for %s', async (host, protocol, finding) => {
  const document = `servers: { a: { host: '${host}', protocol: ${protocol} } }`;
  expect(await check(document, { codes: ['server-host-bare'] })).toMatchObject([finding]);
});
