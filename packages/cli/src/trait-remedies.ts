const shared = (what: string, kind: string): string =>
  `One trait in components.${kind}Traits can give every ${kind} its ${what}.`;

/** By rule, for the fields that many objects can rightly share. A trait can hold a summary too, but it would say nothing. */
export const TRAIT_REMEDIES: ReadonlyMap<string, string> = new Map([
  ['message-correlation-id', shared('correlationId', 'message')],
  ['message-headers', shared('headers', 'message')],
  ['operation-tags', shared('tags', 'operation')],
  ['operation-security', shared('security', 'operation')],
]);
