import { addTo } from '../collections.js';
import { originOf } from '../origin.js';
import type { Origin, SourceFile } from '../source-file.js';
import { entryOf, type JsonObject } from '../values.js';

const indexes = new WeakMap<SourceFile, Map<unknown, Origin[]>>();

function identifiedAs(file: SourceFile, id: string): Origin[] {
  let index = indexes.get(file);
  if (!index) {
    indexes.set(file, (index = new Map()));
    for (const origin of file.identified) {
      const anchor = entryOf(origin.source, '$anchor');
      const name = typeof anchor === 'string' ? `#${anchor}` : undefined;
      for (const each of [name, String(entryOf(origin.source, '$id')).replace(/#$/, '')]) {
        addTo(index, each, origin);
      }
    }
  }
  return index.get(id) ?? [];
}

function* ancestors(node: JsonObject | Origin): Generator<Origin> {
  for (let at = originOf(node) ?? (node as Origin | undefined); at; at = at.holder) yield at;
}

/** The nearest schema around a reference that has a base URI of its own (JSON Schema draft-07, section 8.2). */
export function enclosingResource(node: JsonObject): Origin | undefined {
  for (const origin of ancestors(node)) {
    const id = entryOf(origin.source, '$id');
    if (typeof id === 'string' && !id.startsWith('#')) return origin;
  }
  return undefined;
}

/** The subschema of a file that has this `$id`. Of several, the one written nearest to the reference. */
export function findIdentified(file: SourceFile, id: string, node: JsonObject): Origin | undefined {
  if (file.identified.length === 0) return undefined;
  const base = entryOf(enclosingResource(node)?.source, '$id');
  const absolute = typeof base === 'string' && URL.canParse(id, base) ? new URL(id, base).href : undefined;
  const found = [...identifiedAs(file, id), ...(absolute === undefined ? [] : identifiedAs(file, absolute))];
  if (found.length < 2) return found[0];
  const around = new Set(ancestors(node));
  const shared = (origin: Origin): number => [...ancestors(origin)].filter((each) => around.has(each)).length;
  return found.slice(0, 100).reduce((best, origin) => (shared(origin) > shared(best) ? origin : best));
}
