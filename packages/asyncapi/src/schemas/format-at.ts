import { entryOf } from '@asynclint/document';
import type { Site } from '../model/site.js';

/** The `schemaFormat` that is in force for the schema at a site. In 2.x a trait wins over its message. */
export function formatAt({ owner }: Site): unknown {
  const traits: unknown[] = owner?.kind === 'Message' && Array.isArray(owner.value.traits) ? owner.value.traits : [];
  return [owner?.value, ...traits].map((each) => entryOf(each, 'schemaFormat')).findLast((each) => each !== undefined);
}
