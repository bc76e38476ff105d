import { ReadFailure } from './disk.js';

/** A failure that the next request may not have. */
export class PassingFailure extends ReadFailure {
  constructor(
    cause: string,
    /** How long the server asks to be left alone. */
    readonly waitMs?: number,
  ) {
    super('other', `could not be fetched: ${cause}`);
  }
}

export const notFetched = (cause: string): ReadFailure => new ReadFailure('other', `could not be fetched: ${cause}`);

export const cutShort = (): PassingFailure => new PassingFailure('the connection ended before the reply was complete');

const CUT_SHORT = /^(?:ECONNRESET|EPIPE|UND_ERR_SOCKET|UND_ERR_RES_CONTENT_LENGTH_MISMATCH|HPE_INVALID_EOF_STATE)$/;
const UNTRUSTED = /SELF_SIGNED|^UNABLE_TO_(?:GET_ISSUER_CERT|VERIFY_LEAF_SIGNATURE)|^CERT_UNTRUSTED$/;

/** `proxy` is the variable that names it. */
export function proxyRefusal(status: number, proxy: string | undefined): ReadFailure {
  if (status === 407) {
    const variable = proxy ?? 'HTTP_PROXY or HTTPS_PROXY';
    return notFetched(
      `the proxy needs a valid user name and password (HTTP status 407); give them in ${variable}, before an @ and the proxy's host`,
    );
  }
  const cause = `the proxy in ${proxy} answered with HTTP status ${status}`;
  if (status === 429 || status >= 500) return new PassingFailure(cause);
  return notFetched(`${cause}; have it allow this host, or add the host to NO_PROXY`);
}

function causeOf(code: string, proxy: string | undefined): string | undefined {
  const whose = proxy ? `the certificate of the host or of the proxy in ${proxy}` : "the host's certificate";
  const peer = proxy ? `the proxy in ${proxy}` : 'the host';
  if (UNTRUSTED.test(code))
    return `${whose} is not trusted (${code}); set NODE_EXTRA_CA_CERTS to a PEM file with the certificate of its issuer`;
  switch (code) {
    case 'CERT_HAS_EXPIRED':
      return `${whose} has expired (${code}); have it renewed, or correct this machine's clock`;
    case 'CERT_NOT_YET_VALID':
      return `${whose} is not valid yet (${code}); correct this machine's clock`;
    case 'ERR_TLS_CERT_ALTNAME_INVALID':
      return `the host's certificate is for another name (${code}); use a name that it lists, or have it reissued`;
    case 'UND_ERR_PRX_TLS':
      return `the certificate of ${peer} is for another name; use a name that it lists, or have it reissued`;
    case 'ERR_SSL_WRONG_VERSION_NUMBER':
    case 'ERR_SSL_PACKET_LENGTH_TOO_LONG':
      return `${proxy ? `the host or ${peer}` : peer} does not speak HTTPS on that port (${code}); try http://`;
    case 'ECONNREFUSED':
      return `${peer} refused the connection (${code}); check its name and port`;
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `the name of ${peer} was not found (${code}); check it${proxy ? '' : ', or name a proxy in HTTPS_PROXY'}`;
    default:
      return undefined;
  }
}

/** Why a request failed. An error's own message is never passed on, since it can quote headers. */
export function requestFailure(error: unknown, proxy: string | undefined): ReadFailure {
  if (error instanceof ReadFailure) return error;
  const { code, message = '' } = error as { code?: unknown; message?: string };
  // undici tells a proxy's status in no other way.
  const status = /^Proxy [\w ]+\((\d{3})\)/.exec(message)?.[1];
  if (status !== undefined) return proxyRefusal(Number(status), proxy);
  if (typeof code !== 'string') return notFetched('the request failed');
  return CUT_SHORT.test(code) ? cutShort() : notFetched(causeOf(code, proxy) ?? code);
}
