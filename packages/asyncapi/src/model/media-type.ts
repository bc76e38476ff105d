/** A media type such as `application/cloudevents+json; charset=utf-8`. All but parameter values is in lower case. */
export interface MediaType {
  readonly type: string;
  readonly subtype: string;
  /** `type/subtype`. */
  readonly essence: string;
  /** What follows the last `+` of the subtype. */
  readonly suffix: string | undefined;
  readonly parameters: ReadonlyMap<string, string>;
}

const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
const ESSENCE = new RegExp(`^[ \\t]*(${TOKEN})/(${TOKEN})[ \\t]*`);
// Unquoted values may hold more than a token, because URLs are commonly written so, as in `profile=https://…`.
const PARAMETER = new RegExp(`;[ \\t]*(?:(${TOKEN})=(?:"((?:[^"\\\\]|\\\\.)*)"|([^\\s;",]+))[ \\t]*)?`, 'y');

/**
 * Reads a media type (RFC 9110, section 8.3.1), or a range such as `text/*`. Anything else gives undefined.
 * Node's `MIMEType` would not do: it drops what is malformed after the subtype without a word.
 */
export function parseMediaType(text: unknown): MediaType | undefined {
  const head = typeof text === 'string' ? ESSENCE.exec(text) : null;
  if (!head) return undefined;
  const parameters = new Map<string, string>();
  for (let at = head[0].length; at < head.input.length; at = PARAMETER.lastIndex) {
    PARAMETER.lastIndex = at;
    const match = PARAMETER.exec(head.input);
    if (!match) return undefined;
    const [, name, quoted = '', plain] = match;
    if (name !== undefined) parameters.set(name.toLowerCase(), plain ?? quoted.replace(/\\(.)/g, '$1'));
  }
  const [type, subtype] = head.slice(1).map((part) => part.toLowerCase()) as [string, string];
  const plus = subtype.lastIndexOf('+');
  const suffix = plus < 0 ? undefined : subtype.slice(plus + 1);
  return { type, subtype, essence: `${type}/${subtype}`, suffix, parameters };
}
