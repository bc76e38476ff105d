import { entryOf, originOf } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { productionServers } from '../checks/production-servers.js';
import { named } from '../checks/naming.js';

/** Protocols whose encrypted form has a name of its own. Others, such as `nats`, do not tell whether TLS is on. */
const ENCRYPTED = new Map([
  ['amqp', 'amqps'],
  ['http', 'https'],
  ['ibmmq', 'ibmmq-secure'],
  ['kafka', 'kafka-secure'],
  ['mqtt', 'secure-mqtt'],
  ['mqtt5', 'secure-mqtt'],
  ['pulsar', 'pulsar+ssl'],
  ['redis', 'rediss'],
  ['smf', 'smfs'],
  ['stomp', 'stomps'],
  ['ws', 'wss'],
]);

const LOOPBACK = /^(?:\w+:\/\/)?(?:localhost|127\.\d+\.\d+\.\d+|\[::1\])(?:[:/]|$)/i;
const TLS_ADDRESS =
  /^(?:https|wss|amqps|mqtts|stomps|rediss|\w+\+ssl|ssl|tls):\/\/|:(?:443|5671|6651|8443|8883)(?:\/|$)/i;

const TLS_WORD = /(?<![a-z]|(?:no|non|without)[ _-])m?(?:tls|ssl)(?![a-z])/i;

/** Whether a scheme is a client certificate, or is named or described like `sasl-ssl`. */
function impliesTls(scheme: unknown): boolean {
  const texts = [originOf(scheme)?.key, entryOf(scheme, 'description')];
  return entryOf(scheme, 'type') === 'X509' || texts.some((text) => typeof text === 'string' && TLS_WORD.test(text));
}

const areEncrypted = defineFunction((_, __, context) =>
  productionServers(context).flatMap(({ site: { value: server } }): Problem[] => {
    const protocol = typeof server.protocol === 'string' ? server.protocol.toLowerCase() : '';
    const encrypted = ENCRYPTED.get(protocol);
    const written = server.host ?? server.url;
    const address = typeof written === 'string' ? written : '';
    if (!encrypted || LOOPBACK.test(address)) return [];
    const subject = named('Server', server);
    const place = { from: server, path: ['protocol'] };
    if (TLS_ADDRESS.test(address) || (Array.isArray(server.security) && server.security.some(impliesTls))) {
      const message = `${subject} seems to use TLS, but "${protocol}" tells clients to connect without it. Write "${encrypted}".`;
      return [{ message, severity: 'info', ...place }];
    }
    return [
      { message: `${subject} is for production, and "${protocol}" is not encrypted. Use "${encrypted}".`, ...place },
    ];
  }),
);

export default defineRule({
  description: 'Production servers use an encrypted protocol.',
  rationale: `Over a plain-text protocol, anyone on the network can read and change messages and credentials.

The options of \`production-server-security\` decide which servers are production. If the port or a security scheme
shows that TLS is on, the finding is an info that the protocol should say so.`,
  severity: 'warn',
  tags: ['security'],
  securitySeverity: 5.9,
  given: '$',
  then: { function: areEncrypted },
  examples: {
    bad: `
servers:
  production:
    host: broker.example.com
    protocol: amqp`,
    good: `
servers:
  production:
    host: broker.example.com
    protocol: amqps`,
  },
});
