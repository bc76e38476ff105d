import { setTimeout as sleep } from 'node:timers/promises';
import { LIMITS } from '../limits.js';
import { ReadFailure, isUrl, tooLarge } from './disk.js';

export interface FetchOptions {
  /** Asked before every request, redirects included. */
  readonly allows: (url: URL) => boolean;
  readonly env: NodeJS.ProcessEnv;
  /** For the whole download, retries included. */
  readonly timeoutMs?: number;
}

const TIMEOUT_MS = 30_000;
const MOST_REDIRECTS = 5;
const RETRY_DELAYS_MS = [250, 1000];
const LONGEST_RETRY_AFTER_MS = 10_000;

/** `host`, `host:port`, `*.domain` or `*`. */
export function hostMatches(pattern: string, url: URL): boolean {
  const wanted = pattern.toLowerCase();
  if (wanted.startsWith('*.')) return url.hostname.endsWith(wanted.slice(1));
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  return wanted === '*' || wanted === url.hostname || wanted === `${url.hostname}:${port}`;
}

/**
 * The variable that holds a host's token. A dot becomes `_` and a hyphen `__`, so that no other host that someone
 * could register shares the name.
 */
export function tokenVariable(hostname: string): string {
  return `ASYNCLINT_TOKEN_${hostname.toUpperCase().replaceAll('-', '__').replace(/\W/g, '_')}`;
}

function authorization(url: URL, env: NodeJS.ProcessEnv): Record<string, string> {
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
  const isUnambiguous = !/_|\.\.|\.-|-\./.test(url.hostname);
  const token = isUnambiguous && (url.protocol === 'https:' || isLoopback) && env[tokenVariable(url.hostname)]?.trim();
  if (token) return { authorization: /^\w+ \S/.test(token) ? token : `Bearer ${token}` };
  if (url.username === '') return {};
  const credentials = `${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`;
  return { authorization: `Basic ${Buffer.from(credentials).toString('base64')}` };
}

async function collect(body: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw tooLarge();
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function statusFailure(status: number, url: URL): ReadFailure {
  const remedy = status === 401 || status === 403 ? `; set ${tokenVariable(url.hostname)} to a valid token` : '';
  return new ReadFailure('other', `could not be fetched: HTTP status ${status}${remedy}`);
}

/** Downloads a URL, through the proxy that the environment names. */
export async function fetchUrl(location: string, options: FetchOptions): Promise<Uint8Array> {
  const { allows, env, timeoutMs = TIMEOUT_MS } = options;
  const { Agent, ProxyAgent, request } = (await import('undici')).default;
  const { getProxyForUrl } = await import('proxy-from-env');
  const signal = AbortSignal.timeout(timeoutMs);
  const dispatchers: { destroy(): Promise<void> }[] = [];
  try {
    const first = new URL(location);
    for (let url = first, redirects = 0, retries = 0; ;) {
      if (!isUrl(url.href) || !allows(url)) {
        throw new ReadFailure('not-allowed', `redirects to ${url.host || url.protocol}, which is not an allowed host`);
      }
      // Only the host that was asked for gets a token: a redirect must not spend another host's.
      const headers = { 'user-agent': 'asynclint', ...(url.origin === first.origin && authorization(first, env)) };
      const proxy = getProxyForUrl(url.href);
      // Many proxies tunnel only to port 443, so plain HTTP is forwarded instead.
      const dispatcher = proxy ? new ProxyAgent({ uri: proxy, proxyTunnel: false }) : new Agent();
      dispatchers.push(dispatcher);
      const answer = await request(url.origin + url.pathname + url.search, { dispatcher, headers, signal });
      const { statusCode: status, body } = answer;
      if (status === 200) return await collect(body);
      await body.dump();
      const { location: next, 'retry-after': retryAfter } = answer.headers;
      const delay = RETRY_DELAYS_MS[retries];
      if (status >= 300 && status < 400 && typeof next === 'string') {
        if (++redirects > MOST_REDIRECTS) throw new ReadFailure('other', `redirects more than ${MOST_REDIRECTS} times`);
        url = new URL(next, url);
      } else if ((status === 429 || status >= 500) && delay !== undefined) {
        retries++;
        await sleep(Math.min(Number(retryAfter) * 1000 || delay, LONGEST_RETRY_AFTER_MS), undefined, { signal });
      } else throw statusFailure(status, url);
    }
  } catch (error) {
    if (error instanceof ReadFailure) throw error;
    // Only the code: the message of a failed request can quote its headers.
    const { code = 'the request failed' } = error as NodeJS.ErrnoException;
    const cause = signal.aborted ? `no answer within ${timeoutMs / 1000} seconds` : code;
    throw new ReadFailure('other', `could not be fetched: ${cause}`);
  } finally {
    await Promise.all(dispatchers.map((dispatcher) => dispatcher.destroy()));
  }
}
