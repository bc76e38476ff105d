import { groupBy, type JsonObject } from '@asynclint/rules';
import { patternOf, readable } from '../flows/entries.js';
import type { Application, Channel, Flow } from '../flows/flow.js';
import { isWeb, joinPath, locationOf } from './servers.js';

/** The paths at which a channel is reached on a server: on the web, the server's own and then the address. */
export function pathsOn(server: JsonObject, { address = '' }: Channel): readonly string[] {
  const { paths } = locationOf(server);
  return isWeb(server) ? paths.map((path) => joinPath(path, patternOf(address))) : paths;
}

function webPathsOf(channel: Channel): string[] {
  const servers = channel.servers.flatMap((server) => readable(server) ?? []);
  return servers.filter(isWeb).flatMap((server) => pathsOn(server, channel));
}

/**
 * The earlier version, in which each channel whose URL is still there has the `pattern` that it has now. So a path may
 * move between a server and an address.
 */
export function withPresentPaths(before: Application, after: Application): Application {
  const patterns = new Set(after.channels.map(({ pattern }) => pattern));
  const lost = before.channels.filter(({ pattern }) => pattern !== undefined && !patterns.has(pattern));
  if (lost.length === 0) return before;
  const reached = after.channels.flatMap((channel) => webPathsOf(channel).map((path) => ({ path, channel })));
  const byPath = groupBy(reached, ({ path }) => path);
  const moved = new Map<Channel | undefined, Channel>();
  for (const channel of lost) {
    const [present] = webPathsOf(channel).flatMap((path) => byPath.get(path)?.[0] ?? []);
    // No address means an unknown one, unless the server's path has taken it over.
    const isKnown = present && (present.channel.pattern !== undefined || present.path !== '');
    if (isKnown) moved.set(channel, { ...channel, pattern: present.channel.pattern });
  }
  if (moved.size === 0) return before;
  const follow = <Each extends Flow>(flow: Each): Each => ({ ...flow, channel: moved.get(flow.channel) ?? flow.channel });
  return {
    ...before,
    channels: before.channels.map((channel) => moved.get(channel) ?? channel),
    operations: before.operations.map((each) => ({ ...follow(each), reply: each.reply && follow(each.reply) })),
  };
}
