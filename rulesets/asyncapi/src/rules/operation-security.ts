import { defineRule, memoize, modelOf } from '@asynclint/rules';
import { isReadable, onObject } from '../checks/objects.js';
import { isOpen } from '../checks/security-requirements.js';
import { fromDiff } from '../examples.js';

/** Most channels share one list of servers. */
const openAmong = memoize((servers: readonly unknown[]) =>
  servers.filter(isReadable).filter(({ security }) => isOpen(security)),
);

const isSecured = onObject((operation, context) => {
  const model = modelOf(context.root);
  const channel = isOpen(operation.value.security) ? model.channelOf(operation) : undefined;
  if (!channel) return undefined;
  const servers = model.serversOf(channel);
  const [open] = openAmong(servers);
  if (servers.length > 0 && !open) return undefined;
  const reason = open ? `neither has ${model.nameOf(open, 'its server')}` : 'there is no server to give it any';
  const message = `${context.subject} has no security, and ${reason}. List a scheme under "security" on either.`;
  return [{ message, field: 'security' }];
});

export default defineRule({
  description: 'Operations have security of their own, or from each of their servers.',
  rationale: 'An operation that neither it nor its server protects is open to anyone who can reach the broker.',
  severity: 'warn',
  tags: ['security'],
  securitySeverity: 5.3,
  given: '#Operation',
  then: { function: isSecured },
  examples: fromDiff(`
  servers:
    harbour:
      host: broker.example.com
      protocol: amqps
+     security:
+       - type: userPassword
  channels:
    sailings: {}
  operations:
    announceSailing:
      action: send
      channel:
        $ref: '#/channels/sailings'`),
});
