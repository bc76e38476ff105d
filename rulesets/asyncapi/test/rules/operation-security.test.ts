import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('operation-security');

it('needs security on the operation, or on each of its servers', async () => {
  const messages = await marks(`
servers: { closed: { security: [{ type: plain }] }, open: { security: [] } }
channels: { closed: { servers: [$ref: '#/servers/closed'] }, all: {} }
operations:
  byServer: { channel: { $ref: '#/channels/closed' } }
  byTrait: { channel: { $ref: '#/channels/all' }, traits: [{ security: [{ type: plain }] }] }
  lost: { channel: { $ref: '#/nowhere' } }
  open: { channel: { $ref: '#/channels/all' } } # <- operation-security`);
  expect(messages).toEqual([
    'Operation "open" has no security, and neither has server "open". List a scheme under "security" on either.',
  ]);
});

it('does not count the empty requirement of 2.x', async () => {
  const messages = await marks(`${VERSION_2}
servers: { a: { security: [{}] } }
channels:
  sales:
    publish: {} # <- operation-security
    subscribe: { security: [{ key: [] }] }`);
  expect(messages).toEqual([
    'The publish operation of "sales" has no security, and neither has server "a". List a scheme under "security" on either.',
  ]);
});
