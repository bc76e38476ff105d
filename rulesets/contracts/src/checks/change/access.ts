import type { JsonObject } from '@asynclint/rules';
import { entriesOf, readable, textOf } from '../flows/entries.js';
import type { Flow } from '../flows/flow.js';
import type { Break } from './break.js';
import type { Revision } from './revision.js';
import { securityChanges, waysInto, type Way } from './security.js';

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

export function changedAccess(revision: Revision): Break[] {
  const { root, operations } = revision.before;
  const changes = (before: JsonObject, after: JsonObject, outer: readonly Way[], flows: readonly Flow[]): Break[] => {
    const [earlier, present] = [waysInto(before, root), waysInto(after, revision.after.root)];
    return (earlier && present ? securityChanges(earlier, present, after, outer) : []).map((problem) => ({
      ...problem,
      earlier: { from: before, path: before.security === undefined ? [] : ['security'], on: 'key' },
      uses: flows.map((flow) => ({ flow })),
      isLasting: true,
    }));
  };
  const intoServers = serversIn(root).flatMap(({ server }) => waysInto(server, root) ?? [[]]);
  return [
    ...matchServers(revision).flatMap(([before, after]) => changes(before, after, [], operations)),
    ...[...revision.operations].flatMap(([before, after]) => changes(before.value, after.value, intoServers, [before])),
  ];
}
