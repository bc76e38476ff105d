import type { JsonObject } from '@asynclint/document';
import type { Channel } from './flow.js';
import { readable } from './entries.js';

/** Names for one protocol over another transport or in another version. */
const FAMILIES = new Map([
  ['amqps', 'amqp'],
  ['https', 'http'],
  ['kafka-secure', 'kafka'],
  ['mqtt5', 'mqtt'],
  ['mqtts', 'mqtt'],
  ['secure-mqtt', 'mqtt'],
  ['rediss', 'redis'],
  ['stomps', 'stomp'],
  ['websocket', 'ws'],
  ['websockets', 'ws'],
  ['wss', 'ws'],
]);

/** One server for each protocol. If the protocol of any is unknown, none is given. */
export function protocolsOf(servers: readonly unknown[]): Map<string, JsonObject> {
  const protocols = new Map<string, JsonObject>();
  for (const server of servers.map(readable)) {
    if (typeof server?.protocol !== 'string') return new Map();
    const name = server.protocol.toLowerCase();
    const family = FAMILIES.get(name) ?? name;
    if (!protocols.has(family)) protocols.set(family, server);
  }
  return protocols;
}

export function shareProtocol(a: Channel | undefined, b: Channel | undefined): boolean {
  if (!a?.protocols.size || !b?.protocols.size) return true;
  for (const protocol of a.protocols.keys()) if (b.protocols.has(protocol)) return true;
  return false;
}
