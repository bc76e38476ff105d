import { modelOf, type Declared, type Model } from '@asynclint/asyncapi';
import { entryOf, follow, isContainer, isObject, nearMatches } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { stackAt } from '../checks/trait-stacks.js';
import { listed } from '../checks/structure/wording.js';

const URL_FIELD = 'schemaRegistryUrl';
const VENDOR_FIELD = 'schemaRegistryVendor';
const SERVER_PARTS = new Set(['Server', 'ServerBindings', 'Binding']);
const MESSAGE_FIELDS = ['schemaIdLocation', 'schemaIdPayloadEncoding', 'schemaLookupStrategy'];

/** Whether something is at a path, or might be but for a mistake that has a finding of its own. */
function mayHave(value: unknown, [key, ...rest]: string[]): boolean {
  if (key === undefined || !isObject(value) || value.$ref !== undefined) return value !== undefined;
  if (key in value) return mayHave(follow(value[key]), rest);
  return [key, '$ref'].some((meant) => nearMatches(meant, Object.keys(value)).length > 0);
}

/** A vendor without the URL is reported at the server, and the messages are then not to blame. */
const mayHaveRegistry = (server: unknown): boolean =>
  [URL_FIELD, VENDOR_FIELD].some((field) => mayHave(server, ['bindings', 'kafka', field]));

/** Whether the document may have servers that could not be read. */
function hasUnreadServers(root: unknown): boolean {
  if (modelOf(root).strays.all.some(({ expected }) => SERVER_PARTS.has(expected.kind))) return true;
  const servers = entryOf(root, 'servers');
  if (!isObject(servers)) return mayHave(root, ['servers']);
  return [servers, ...Object.values(servers)].some((value) => entryOf(value, '$ref') !== undefined);
}

/** The kafka bindings of the messages that are used only in channels whose listed servers have no registry. */
function cutOffBindings(model: Model): Set<unknown> {
  const [cutOff, served] = [new Set<unknown>(), new Set<unknown>()];
  for (const { value } of model.objects('Channel')) {
    const { servers, messages } = value;
    const isCutOff = Array.isArray(servers) && servers.length > 0 && !servers.some(mayHaveRegistry);
    for (const message of isContainer(messages) ? Object.values(messages) : []) {
      const layers = [message, entryOf(message, 'traits')].flat();
      for (const binding of stackAt(layers, ['bindings', 'kafka'])) (isCutOff ? cutOff : served).add(binding);
    }
  }
  for (const binding of served) cutOff.delete(binding);
  return cutOff;
}

function messageProblems(root: unknown, bindings: Declared[]): Problem[] {
  const model = modelOf(root);
  const servers = model.sites('Server').map(({ value }) => value);
  if (hasUnreadServers(root)) return [];
  const hasRegistry = servers.some(mayHaveRegistry);
  const cutOff = hasRegistry ? cutOffBindings(model) : undefined;
  return bindings
    .filter(({ value }) => cutOff?.has(value) ?? true)
    .map(({ value }) => {
      const fields = Object.keys(value).filter((key) => MESSAGE_FIELDS.includes(key));
      const where = hasRegistry ? 'no server of the channel' : 'no server';
      return {
        message: `${listed(fields, 'and')} may be given only with a schema registry, and ${where} has one. Add "${URL_FIELD}" to the kafka binding of the server.`,
        from: value,
        path: fields.slice(0, 1),
        on: 'key',
        // A file of shared components leaves the servers to the documents that use it.
        severity: servers.length === 0 && model.objects('Channel').length === 0 ? 'warn' : undefined,
      };
    });
}

const registryIsDeclared = defineFunction((root) => {
  const problems: Problem[] = [];
  const needing: Declared[] = [];
  for (const binding of modelOf(root).objects('Binding')) {
    const { key, value, owner } = binding;
    if (key !== 'kafka') continue;
    if (owner?.kind === 'MessageBindings' && MESSAGE_FIELDS.some((field) => field in value)) needing.push(binding);
    if (owner?.kind === 'ServerBindings' && VENDOR_FIELD in value && !mayHave(value, [URL_FIELD])) {
      const message = `"${VENDOR_FIELD}" may be given only with "${URL_FIELD}". Add the URL, or remove the vendor.`;
      problems.push({ message, from: value, path: [VENDOR_FIELD], on: 'key' });
    }
  }
  return needing.length > 0 ? [...problems, ...messageProblems(root, needing)] : problems;
});

export default defineRule({
  description: 'Kafka bindings describe a schema registry only when a server gives its URL.',
  rationale:
    'The Kafka binding forbids `schemaRegistryVendor`, `schemaIdLocation`, `schemaIdPayloadEncoding` and `schemaLookupStrategy` without a `schemaRegistryUrl` on the server: a client could not look the schema up.',
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: registryIsDeclared },
  examples: {
    bad: `
servers:
  harbour:
    host: broker.example.com
    protocol: kafka
    bindings:
      kafka:
        schemaRegistryVendor: apicurio`,
    good: `
servers:
  harbour:
    host: broker.example.com
    protocol: kafka
    bindings:
      kafka:
        schemaRegistryUrl: https://registry.example.com
        schemaRegistryVendor: apicurio`,
  },
});
