import { brotliDecompressSync, gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import { LIMITS } from '../limits.js';
import { tooLarge } from './disk.js';
import { cutShort, notFetched } from './http-failures.js';

export const ACCEPTED_ENCODINGS = 'gzip, deflate, br';

const MOST_ENCODINGS = 3;

/** RFC 1950, section 2.2. Some servers send `deflate` without this header (RFC 9110, section 8.4.1.2). */
const hasZlibHeader = ([first = 0, second = 0]: Uint8Array): boolean =>
  (first & 0x0f) === 8 && (first * 256 + second) % 31 === 0;

function unpack(bytes: Uint8Array, encoding: string): Uint8Array {
  const inflate = hasZlibHeader(bytes) ? inflateSync : inflateRawSync;
  const decoder = new Map([
    ['gzip', gunzipSync],
    ['x-gzip', gunzipSync],
    ['deflate', inflate],
    ['br', brotliDecompressSync],
  ]).get(encoding);
  if (!decoder)
    throw notFetched(`the reply is packed as "${encoding.slice(0, 20)}", and not with gzip, deflate or Brotli`);
  try {
    return decoder(bytes, { maxOutputLength: LIMITS.fileBytes });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge();
    throw code === 'Z_BUF_ERROR'
      ? cutShort()
      : notFetched(`the reply is not the ${encoding} data that it claims to be`);
  }
}

/** A reply's content, which must be within the limit for a file both as it is sent and once it is unpacked. */
export async function readBody(body: AsyncIterable<Uint8Array>, contentEncoding: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw tooLarge();
    chunks.push(chunk);
  }
  // Object stores repeat whatever an upload gave as its encoding, which is often a character set.
  const encodings = (contentEncoding.toLowerCase().match(/[^\s,]+/g) ?? []).filter(
    (name) => !/^(?:identity|none|binary|aws-chunked|utf-?\d+|(?:us-)?ascii|iso-8859-\d+|\dbit)$/.test(name),
  );
  if (encodings.length > MOST_ENCODINGS) throw notFetched(`the reply is packed more than ${MOST_ENCODINGS} times`);
  const bytes: Uint8Array = Buffer.concat(chunks);
  return size === 0 ? bytes : encodings.reduceRight(unpack, bytes);
}
