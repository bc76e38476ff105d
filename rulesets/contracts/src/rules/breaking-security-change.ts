import { defineRule, type JsonObject, type Problem } from '@asynclint/rules';
import { breaking } from '../checks/change/breaking.js';
import type { Revision } from '../checks/change/revision.js';
import { securityChanges, waysInto, type Way } from '../checks/change/security.js';
import { entriesOf, readable, textOf } from '../checks/flows/entries.js';

/** Where a server is, the same for a 2.x `url` as for a 3.x `host` and `pathname`. */
function locationOf({ url, host, pathname }: JsonObject): string {
  return textOf(url)?.replace(/^[\w+.-]{1,30}:\/\//, '') ?? `${textOf(host) ?? ''}${textOf(pathname) ?? ''}`;
}

function serversIn(root: JsonObject): { key: string; server: JsonObject; location: string }[] {
  return entriesOf(root.servers).flatMap(([key, entry]) => {
    const server = readable(entry);
    return server ? { key, server, location: locationOf(server) } : [];
  });
}

/** Servers are matched by key, and one whose key is gone by its location among those with new keys. */
function matchServers({ before, after }: Revision): [JsonObject, JsonObject][] {
  const [earlier, present] = [serversIn(before.root), serversIn(after.root)];
  const byKey = new Map(present.map(({ key, server }) => [key, server]));
  const earlierKeys = new Set(earlier.map(({ key }) => key));
  const renamed = present.filter(({ key }) => !earlierKeys.has(key));
  const byProtocol = new Map(renamed.map(({ location, server }) => [`${textOf(server.protocol)} ${location}`, server]));
  const byLocation = new Map(renamed.map(({ location, server }) => [location, server]));
  return earlier.flatMap(({ key, server, location }) => {
    const match =
      byKey.get(key) ?? byProtocol.get(`${textOf(server.protocol)} ${location}`) ?? byLocation.get(location);
    return match ? [[server, match]] : [];
  });
}

const accessIsKept = breaking((revision) => {
  const { root } = revision.before;
  const changes = (before: JsonObject, after: JsonObject, outer: readonly Way[]): Problem[] => {
    const [earlier, present] = [waysInto(before, root), waysInto(after, revision.after.root)];
    return earlier && present ? securityChanges(earlier, present, after, outer) : [];
  };
  const intoServers = serversIn(root).flatMap(({ server }) => waysInto(server, root) ?? [[]]);
  return [
    ...matchServers(revision).flatMap(([before, after]) => changes(before, after, [])),
    ...[...revision.operations].flatMap(([before, after]) => changes(before.value, after.value, intoServers)),
  ];
});

const serverWith = (...types: string[]): string => `
servers:
  production:
    host: kafka.example.com:9093
    protocol: kafka-secure
    security:${types.map((type) => `\n      - type: ${type}`).join('')}`;

export default defineRule({
  description: 'Clients that could connect to a server or use an operation still can.',
  rationale:
    'New credentials, a new scope, a changed scheme or one way in fewer shut out the clients that are already deployed. A further way in, or no security at all, shuts out nobody.',
  severity: 'error',
  scope: 'change',
  given: '$',
  then: { function: accessIsKept },
  examples: {
    bad: { before: serverWith('scramSha256'), after: serverWith('scramSha512') },
    good: { before: serverWith('scramSha256'), after: serverWith('scramSha256', 'scramSha512') },
  },
});
