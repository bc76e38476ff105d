import { expect, it } from 'vitest';
import { SPEC_RULES } from '../findings.js';

const { marks } = SPEC_RULES;

it('reports each server that is reached as a component, listed in the root or not', async () => {
  const messages = await marks(`
servers:
  harbour: { $ref: '#/components/servers/harbour' }
channels:
  tickets:
    servers:
      - $ref: '#/servers/harbour'
      - $ref: '#/components/servers/harbour' # <- channel-servers-root
      - $ref: '#/components/servers/spare' # <- channel-servers-root
components:
  servers:
    harbour: { host: example.com, protocol: mqtt }
    spare: { host: example.org, protocol: mqtt }`);
  expect(messages).toEqual([
    '"#/components/servers/harbour" is not in the root "servers", where the servers of a root channel must point. Change it to "#/servers/harbour".',
    '"#/components/servers/spare" is not in the root "servers", where the servers of a root channel must point. Add it to "servers", where a $ref will do, and point at its entry there.',
  ]);
});
