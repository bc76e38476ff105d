import undici, { type Dispatcher, type buildConnector } from 'undici';
import { percentDecode } from '../pointer.js';
import { ACCEPTED_ENCODINGS, readBody } from './http-body.js';
import { cutShort, proxyRefusal, requestFailure } from './http-failures.js';
import { proxyFor, type Proxy } from './http-proxy.js';

export interface Reply {
  readonly status: number;
  readonly header: (name: string) => string | undefined;
  /** Only for status 200. */
  readonly content?: Uint8Array;
}

/** The value of an authorization header for the user part of a URL. */
export function basicAuthorization({ username, password }: URL): string | undefined {
  if (username === '' && password === '') return undefined;
  return `Basic ${Buffer.from(`${percentDecode(username)}:${percentDecode(password)}`).toString('base64')}`;
}

/** `onReset` hears of a connection that was reset, which undici takes for the end of a reply that states no length. */
function dispatcherFor(proxy: Proxy | undefined, onReset: () => void): Dispatcher {
  const factory = (origin: string | URL, options: { connect?: unknown }): Dispatcher => {
    const open = typeof options.connect === 'function' ? options.connect : undici.buildConnector({});
    const connect: buildConnector.connector = (target, done) => {
      (open as buildConnector.connector)(target, (...result) => {
        const [error, socket] = result;
        // If a proxy hangs up on CONNECT, undici would connect again without pause or end.
        if ((error as NodeJS.ErrnoException | null)?.code === 'UND_ERR_SOCKET') return done(cutShort(), null);
        socket?.on('error', ({ code }: NodeJS.ErrnoException) => code === 'ECONNRESET' && onReset());
        done(...result);
      });
    };
    return new undici.Client(origin, { connect });
  };
  if (!proxy) return new undici.Agent({ factory });
  // Many proxies tunnel only to port 443, so plain HTTP is forwarded instead.
  const { url } = proxy;
  return new undici.ProxyAgent({ uri: url.origin, token: basicAuthorization(url), proxyTunnel: false, factory });
}

/** One GET request, through the proxy that the environment names. Throws a `ReadFailure`. */
export async function get(
  url: URL,
  authorization: string | undefined,
  env: NodeJS.ProcessEnv,
  signal: AbortSignal,
): Promise<Reply> {
  const proxy = proxyFor(url, env);
  let wasReset = false;
  const dispatcher = dispatcherFor(proxy, () => (wasReset = true));
  // The signal alone does not end a request that is still waiting for its connection.
  const close = (): void => void dispatcher.destroy();
  signal.addEventListener('abort', close);
  try {
    const sent = {
      'user-agent': 'asynclint',
      'accept-encoding': ACCEPTED_ENCODINGS,
      ...(authorization && { authorization }),
    };
    const target = url.origin + url.pathname + url.search;
    const { statusCode: status, headers, body } = await undici.request(target, { dispatcher, headers: sent, signal });
    const header = (name: string): string | undefined => headers[name]?.toString();
    body.on('error', () => undefined);
    if (status === 407) throw proxyRefusal(status, proxy?.variable);
    if (status !== 200) return { status, header };
    const content = await readBody(body, header('content-encoding') ?? '');
    if (wasReset && (header('content-length') ?? header('transfer-encoding')) === undefined) throw cutShort();
    return { status, header, content };
  } catch (error) {
    throw requestFailure(error, proxy?.variable);
  } finally {
    signal.removeEventListener('abort', close);
    await dispatcher.destroy();
  }
}
