import { isUrl } from './files/disk.js';
import type { Span } from './layout.js';

/** A whole URL, without the parts where credentials may sit: its user part and its query. A path stays as it is. */
export function printableUrl(location: string): string {
  if (!isUrl(location)) return location;
  // A password with a slash, `?` or `#` that nobody encoded makes the URL invalid, and ends only at the last `@`.
  const userPart = URL.canParse(location) ? /^(\w+:\/\/)[^/?#]*@/ : /^(\w+:\/\/).*@/s;
  return location.replace(userPart, '$1').replace(/\?[^#]*/, '?…');
}

const WORD_BREAK = /[\s"<>`]/;

/** JSON may escape the slashes, and a URL that was taken for a path has lost one. */
const AFTER_SCHEME = String.raw`(?<=[a-z\d]:\\?/\\?/|https?:/)`;
const USER_PART = new RegExp(
  [
    // A quotation that was cut short before it showed where the host starts.
    String.raw`${AFTER_SCHEME}[^/?#…]+…`,
    String.raw`${AFTER_SCHEME}[^/?#]+(?=@)`,
    // With a slash, `?` or `#` in the password, which a port would be taken for if it were a number.
    String.raw`${AFTER_SCHEME}[^/?#:[@]+:(?!\d*\\?[/?#]|\$?\{)[^@]{1,200}(?=@)`,
    // As a key in a JSON Pointer.
    String.raw`(?<=:~1~1)(?:(?!~1)[^/?#]){1,4000}(?=@)`,
    // Without a scheme, as in a server's `host`.
    String.raw`(?<![\w%.+{}$:-])(?!(?:mailto|sips?|xmpp|urn|npm|jsr):)[\w%.+{}$-]+:(?!~1~1)[^/\\@']{1,200}(?=@[\w{[])`,
  ].join('|'),
  'gi',
);

const NAMED_QUERY = /(?<![\\{(])\?(?=[\w%.$[\]&;+~-]+=)/;
/** A query without names is told from a regular expression for URLs by what stands before it. */
const BARE_QUERY = /(?<=^(?:[^?^\\()|*]|\\\/){1,2000}(?<![\]+{]))\?(?=[\w%])/;
/** An address such as `/chat?room=1` is no URL, unless it names a file or its query names a secret. */
const URL_START = /:(?:\\?\/|~1)|^['([]*\.{1,2}\/|\.(?:ya?ml|json|avsc|proto|[cm]?js|md)$/i;
const SECRET_NAME = /(?:pass|password|passwd|pwd|secret|token|key|sig|signature|auth|code)=/i;

/** Variables show where a secret goes, and are none. */
const USER_TEMPLATE = /^\$?\{[\w.-]+\}(?::\$?\{[\w.-]+\})?$/;
const QUERY_TEMPLATE = /^(?:[\w.-]+=\$?\{[\w.$-]+(?:\}&?|$))+$/;

function indexFrom(text: string, start: number, pattern: RegExp): number {
  const search = new RegExp(pattern, 'g');
  search.lastIndex = start;
  return search.exec(text)?.index ?? text.length;
}

/** In quotes, a query may hold spaces, and YAML may carry it on to the next line with a backslash. */
function queryEnd(text: string, start: number, word: Span): number {
  if (text[word.start - 1] === '"') return indexFrom(text, start, /\\"|(?<!\\)["\r]|(?<!\\\r?)\n|#/);
  if (text[word.start] === "'") return indexFrom(text, start, /(?<!')'(?![\w'])|[\r\n#]/);
  let end = indexFrom(text, start, /[\s"<>`#]/);
  while (end > start && `'.,;:)]\\`.includes(text.charAt(end - 1))) end--;
  return end;
}

function secretsInWord(text: string, span: Span): Span[] {
  const word = text.slice(span.start, span.end);
  const users = [...word.matchAll(USER_PART)]
    .filter(([found]) => !USER_TEMPLATE.test(found))
    .map(({ 0: found, index }) => ({ start: span.start + index, end: span.start + index + found.length }));
  const from = (users[0]?.end ?? span.start) - span.start;
  const after = word.slice(from);
  const marks = [after.search(NAMED_QUERY), after.slice(0, 2002).search(BARE_QUERY)].filter((index) => index >= 0);
  if (marks.length === 0) return users;
  const mark = from + Math.min(...marks);
  if (from === 0 && !URL_START.test(word.slice(0, mark)) && !SECRET_NAME.test(word.slice(mark))) return users;
  const start = span.start + mark + 1;
  const end = queryEnd(text, start, span);
  if (end === start || (end - start < 1000 && QUERY_TEMPLATE.test(text.slice(start, end)))) return users;
  // Another URL may follow in the same word, as in a list without spaces.
  const isFollowed = end < span.end && /[?@]/.test(text.slice(end, span.end));
  return [...users.filter((user) => user.end < start), { start, end: isFollowed ? span.end : end }];
}

/** Where the URLs in some text have their user parts and their queries, in order. */
export function urlSecretsIn(text: string): Span[] {
  const spans: Span[] = [];
  for (let done = 0, at; (at = indexFrom(text, done, /[?@…]/)) < text.length;) {
    let start = at;
    while (start > done && !WORD_BREAK.test(text.charAt(start - 1))) start--;
    const end = indexFrom(text, at, WORD_BREAK);
    for (const span of secretsInWord(text, { start, end })) spans.push(span);
    done = Math.max(end, spans.at(-1)?.end ?? 0);
  }
  return spans;
}

function replaceSecrets(text: string, replacement: (secret: string) => string): string {
  if (!/[?@…]/.test(text)) return text;
  let [result, done] = ['', 0];
  for (const { start, end } of urlSecretsIn(text)) {
    result += text.slice(done, start) + replacement(text.slice(start, end));
    done = end;
  }
  return result + text.slice(done);
}

/** Text with `…` for the user part and the query of each URL in it, unless `isPublic` says so of one. */
export function withoutUrlSecrets(text: string, isPublic?: (part: string) => boolean): string {
  return replaceSecrets(text, (secret) => (isPublic?.(secret) ? secret : '…'));
}

/** Source text with an asterisk for each character of those parts, so that lines and columns stay. */
export function maskUrlSecrets(text: string): string {
  return replaceSecrets(text, (secret) => secret.replace(/[^\r\n]/g, '*'));
}
