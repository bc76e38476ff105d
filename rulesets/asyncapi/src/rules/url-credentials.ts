import { defineRule, entryOf, type JsonObject, type Kind, type Problem } from '@asynclint/rules';
import { unescape } from 'node:querystring';
import { onObject } from '../checks/objects.js';
import { fromDiff } from '../examples.js';

const URL_FIELDS: Partial<Record<Kind, string[]>> = {
  Server: ['host', 'pathname', 'url'],
  Info: ['termsOfService'],
  Contact: ['url'],
  License: ['url'],
  ExternalDocs: ['url'],
  SecurityScheme: ['openIdConnectUrl'],
  OAuthFlow: ['authorizationUrl', 'tokenUrl', 'refreshUrl'],
  Binding: ['schemaRegistryUrl'],
};

const SECRET_NAME = /(?:password|passwd|pwd|secret|token|api[-_]?key|access[-_]?key|signature)$|^(?:sig|pass)$/i;
/** Text that shows where a secret goes, and is none. */
const PLACEHOLDER =
  /^$|^[$<[%{]|^(?:\*+|x+|\.+|…|true|false)$|^(?:your|my)[-_]|^(?:pass(?:word)?|secret|token|api[-_]?key)$/i;
/** A user name this long, with digits in it and no password after it, is a token. */
const TOKEN = /^(?=\D*\d)[\w-]{20,}$/;

/** The parts of a URL or host that are meant to be secret, each with the words for it. */
function secretsIn(url: string): [what: string, text: string][] {
  const rest = url.replace(/^[^/@]*\/\//, '');
  // A password may hold a slash that nobody encoded. What tells it from a port and a path is that it is no number.
  const [userinfo = ''] = /^[^/?#]*(?=@)|^[^:/?#[]+:(?!\d*[/?#])[^@]*(?=@)/.exec(rest) ?? [];
  const [user = '', ...password] = userinfo.split(':');
  const secrets: [string, string][] = [['a password', password.join(':')]];
  if (password.length === 0 && TOKEN.test(user)) secrets.push(['a token', user]);
  for (const pair of url.split(/[?&;#]/).slice(1)) {
    const [name = '', value = ''] = pair.split('=', 2);
    if (SECRET_NAME.test(name)) secrets.push(['a secret in its query', value]);
  }
  return secrets;
}

const REMEDY = 'Remove it, replace it wherever it is valid, and describe access with a security scheme.';
const isSecret = (text: unknown): boolean => typeof text === 'string' && !PLACEHOLDER.test(unescape(text));

function problemsOf(holder: JsonObject, field: string): Problem[] {
  const url = holder[field];
  if (typeof url !== 'string' || !/[@=]/.test(url)) return [];
  const secrets = secretsIn(url);
  const [what] = secrets.find(([, text]) => isSecret(text)) ?? [];
  if (what) return [{ message: `The ${field} holds ${what}. ${REMEDY}`, from: holder, path: [field] }];
  return secrets.flatMap(([, text]) => {
    const variable = /^\{.+\}$/.test(text) ? entryOf(holder.variables, text.slice(1, -1)) : undefined;
    const message = `This default puts a secret into the server's address. ${REMEDY}`;
    return isSecret(entryOf(variable, 'default')) ? { message, from: variable as JsonObject, path: ['default'] } : [];
  });
}

const hasNoCredentials = onObject(({ kind, value }) => URL_FIELDS[kind]?.flatMap((field) => problemsOf(value, field)));

export default defineRule({
  description: 'Hosts and URLs hold no credentials.',
  rationale: `A document is committed, published and rendered, so a password or token in it is no longer secret.

The rule looks at \`user:password@\`, at query parameters such as \`token\` and \`api_key\`, and at the defaults of server
variables that stand in those places. Placeholders such as \`{password}\` and \`<token>\` pass. A finding never repeats
the secret.`,
  severity: 'warn',
  tags: ['security'],
  securitySeverity: 8.6,
  applyTraits: false,
  given: [
    '#Server',
    '#Info',
    '#Info[contact,license]',
    '#ExternalDocs',
    '#SecurityScheme',
    '#SecurityScheme.flows[*]',
    '#Binding',
  ],
  then: { function: hasNoCredentials },
  examples: fromDiff(`
  servers:
    harbour:
-     host: purser:tide-table@broker.example.com
+     host: broker.example.com
      protocol: amqps
+     security:
+       - type: userPassword`),
});
