import type { Destination, Kind } from '@asynclint/asyncapi';

const IRREGULAR: Partial<Record<Kind, string>> = {
  Document: 'whole AsyncAPI document',
  Info: 'info object',
  Components: 'components object',
  CorrelationId: 'correlation ID',
  ExternalDocs: 'externalDocs object',
  OAuthFlows: 'OAuth flows object',
  OAuthFlow: 'OAuth flow',
  Binding: 'binding of one protocol',
  MultiFormatSchema: 'schema',
  ForeignSchema: 'schema',
  MessageChoice: 'message',
};

/** A kind in plain words, as `message trait`. */
export function nounOf(kind: Kind): string {
  const words = IRREGULAR[kind] ?? kind.replace(/\B[A-Z]/g, ' $&').toLowerCase();
  return words.endsWith(' bindings') ? `${words} object` : words;
}

/** As `an operation` or `a map of messages`. */
export function describe({ kind, shape }: Pick<Destination, 'kind' | 'shape'>): string {
  const noun = nounOf(kind);
  if (shape === 'map' || shape === 'list') return `a ${shape} of ${noun.replace(/y$/, 'ie').replace(/s$/, 'se')}s`;
  return `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;
}
