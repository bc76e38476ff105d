import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createSecureServer, type ServerOptions } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import { onTestFinished } from 'vitest';

export interface Listening {
  readonly server: Server;
  readonly port: number;
  readonly url: string;
}

/** A server on loopback, which is closed when the running test ends. With a certificate, it speaks HTTPS. */
export async function listen(listener: RequestListener, certificate?: ServerOptions): Promise<Listening> {
  const server = certificate ? createSecureServer(certificate, listener) : createServer(listener);
  const sockets: Socket[] = [];
  server.on('connection', (socket: Socket) => sockets.push(socket.on('error', () => undefined)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  const { port } = server.address() as AddressInfo;
  return { server, port, url: `${certificate ? 'https' : 'http'}://127.0.0.1:${port}` };
}
