import { entryOf } from '@asynclint/document';
import { BINDING, BINDING_FIELDS, type Fields, type Grammar, type Slot } from './grammar.js';

function fieldOf(at: Slot, field: string, grammar: Grammar): Slot | undefined {
  const slotIn = (fields: Fields | undefined): Slot | undefined => entryOf(fields, field) as Slot | undefined;
  if (at.kind in BINDING_FIELDS) return field.startsWith('x-') ? undefined : BINDING;
  return (
    slotIn(grammar[at.kind]) ??
    (at.multiFormat && slotIn(grammar.MultiFormatSchema)) ??
    (at.kind === 'Message' ? slotIn(grammar.MessageChoice) : undefined)
  );
}

/** What a JSON Pointer into an AsyncAPI document names, going by its segments alone. */
export function destinationOf(pointer: readonly string[], grammar: Grammar): Slot | undefined {
  let at: Slot | undefined = { kind: 'Document', shape: 'one' };
  for (const segment of pointer) {
    const isItem: boolean = at.shape === 'either' ? /^\d+$/.test(segment) : at.shape !== 'one';
    at = isItem ? { ...at, shape: 'one' } : fieldOf(at, segment, grammar);
    if (!at) return undefined;
  }
  return at;
}
