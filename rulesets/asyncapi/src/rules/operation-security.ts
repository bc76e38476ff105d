import { modelOf } from '@asynclint/asyncapi';
import { isObject, type JsonObject } from '@asynclint/document';
import { defineFunction, defineRule } from '@asynclint/engine';
import { named } from '../checks/naming.js';
import { channelOf, isReadable, serverFinder } from '../checks/topology.js';

/** In 2.x, the requirement `{}` allows access without any scheme. */
const isOpen = ({ security }: JsonObject): boolean =>
  security === undefined ||
  (Array.isArray(security) && security.every((item) => isObject(item) && Object.keys(item).length === 0));

const areSecured = defineFunction((root) => {
  const serversOf = serverFinder(root);
  const reasons = new Map<unknown, string | undefined>();
  const reasonFor = (servers: readonly unknown[]): string | undefined => {
    if (servers.length === 0) return 'there is no server to give it any';
    const open = servers.filter(isReadable).find(isOpen);
    return open && `neither has ${named('server', open).replace('This', 'its')}`;
  };
  return modelOf(root)
    .objects('Operation')
    .flatMap((operation) => {
      const channel = channelOf(operation);
      if (!isOpen(operation.value) || !isReadable(channel)) return [];
      const servers = serversOf(channel);
      if (!reasons.has(servers)) reasons.set(servers, reasonFor(servers));
      const reason = reasons.get(servers);
      const message = `${named('Operation', operation.value)} has no security, and ${reason}. List a scheme under "security" on either.`;
      return reason ? { message, from: operation.value, path: ['security'] } : [];
    });
});

export default defineRule({
  description: 'Operations have security of their own, or from each of their servers.',
  rationale: 'An operation that neither it nor its server protects is open to anyone who can reach the broker.',
  severity: 'warn',
  tags: ['security'],
  securitySeverity: 5.3,
  given: '$',
  then: { function: areSecured },
  examples: {
    bad: `
servers:
  harbour:
    host: broker.example.com
    protocol: amqps
channels:
  sailings: {}
operations:
  announceSailing:
    action: send
    channel:
      $ref: '#/channels/sailings'`,
    good: `
servers:
  harbour:
    host: broker.example.com
    protocol: amqps
    security:
      - type: userPassword
channels:
  sailings: {}
operations:
  announceSailing:
    action: send
    channel:
      $ref: '#/channels/sailings'`,
  },
});
