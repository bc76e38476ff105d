import { entryOf } from '@asynclint/document';
import { BINDING_FIELDS, type Fields, type Grammar, type Slot } from '../model/grammar.js';

/** What stands at a place of an AsyncAPI document: one object of a kind, or a map or list of them. */
export type Destination = Slot;

const BINDING: Destination = { kind: 'Binding', shape: 'one' };

function fieldOf(at: Destination, field: string, grammar: Grammar): Destination | undefined {
  const slotIn = (fields: Fields | undefined): Slot | undefined => entryOf(fields, field) as Slot | undefined;
  if (at.kind in BINDING_FIELDS) return field.startsWith('x-') ? undefined : BINDING;
  return (
    slotIn(grammar[at.kind]) ??
    (at.multiFormat && slotIn(grammar.MultiFormatSchema)) ??
    (at.kind === 'Message' ? slotIn(grammar.MessageChoice) : undefined)
  );
}

/** What a JSON Pointer into an AsyncAPI document names, going by its segments alone. */
export function destinationOf(pointer: readonly string[], grammar: Grammar): Destination | undefined {
  let at: Destination | undefined = { kind: 'Document', shape: 'one' };
  for (const segment of pointer) {
    const isItem: boolean = at.shape === 'either' ? /^\d+$/.test(segment) : at.shape !== 'one';
    at = isItem ? { ...at, shape: 'one' } : fieldOf(at, segment, grammar);
    if (!at) return undefined;
  }
  return at;
}
