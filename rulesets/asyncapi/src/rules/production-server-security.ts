import { defineFunction, defineRule, entryOf, type JsonObject } from '@asynclint/rules';
import {
  PRODUCTION_DEFAULTS,
  PRODUCTION_OPTIONS,
  isLoopback,
  productionServers,
} from '../checks/production-servers.js';
import { isOpen } from '../checks/security-requirements.js';
import { fromDiff } from '../examples.js';

const isSecured = defineFunction((server, _, context) => {
  const reason = productionServers(context).get(server)?.reason;
  if (reason === undefined || !isOpen(entryOf(server, 'security') ?? undefined)) return undefined;
  const message = `${context.subject} has no security, and counts as production because ${reason}. List a scheme under "security". If it is public on purpose, give it "x-lint-ignore: ${context.rule.name}".`;
  return [{ message, field: 'security', severity: isLoopback(server as JsonObject) ? 'warn' : undefined }];
}, PRODUCTION_OPTIONS);

export default defineRule({
  description: 'Production servers declare how clients authenticate.',
  rationale: `A production broker without \`security\` is either open to anyone or documented wrongly. On a loopback host such as
\`localhost\`, which no one else can reach, the finding is a warning.

If a server is public on purpose, as a feed of market data may be, say so in the server, with a reason for your
reviewers: \`x-lint-ignore: production-server-security -- the feed is public\`.

A server is production if one of \`productionWords\` is a whole word of its key, a tag, its host, or its title, summary
or description. \`product\`, \`pre-prod\` and \`non-prod\` are not. A key or tag with one of \`otherWords\` wins over the rest.
In a host the first label with either kind of word decides, and in prose the first such sentence.
With \`unmarkedIsProduction\`, a server with neither kind of word counts too. The alias \`#ProductionServer\` follows
these options.`,
  severity: 'error',
  tags: ['security'],
  securitySeverity: 7.5,
  given: '#ProductionServer',
  then: { function: isSecured, functionOptions: PRODUCTION_DEFAULTS },
  examples: fromDiff(`
  servers:
    production:
      host: broker.example.com
      protocol: kafka-secure
+     security:
+       - type: scramSha512`),
});
