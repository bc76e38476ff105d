import { enclosingResource, entryOf, hasEntry, isContainer, memoize, originOf } from '@asynclint/document';
import type { Origin } from '@asynclint/document';

/** The name under which `$recursiveAnchor: true` counts as a dynamic anchor, since `$recursiveRef` is `#`. */
export const RECURSIVE = '';

/** The schema that `#` means in a schema: the nearest with an `$id`, else with a `$schema`, else the whole file. */
export function resourceOf(schema: unknown): Origin | undefined {
  let at = originOf(schema);
  const identified = enclosingResource(at);
  if (identified) return identified;
  while (at?.holder && !hasEntry(at.source, '$schema') && !hasEntry(at.holder.source, 'schemaFormat')) at = at.holder;
  return originOf(at?.source);
}

export interface Anchors {
  readonly plain: ReadonlyMap<string, Origin>;
  readonly dynamic: ReadonlyMap<string, Origin>;
}

/** The anchors of a resource, without those of the resources within it. */
export const anchorsOf: (resource: Origin) => Anchors = memoize((resource: Origin) => {
  const [plain, dynamic] = [new Map<string, Origin>(), new Map<string, Origin>()];
  if (entryOf(resource.source, '$recursiveAnchor') === true) dynamic.set(RECURSIVE, resource);
  const parts = new Set([resource]);
  for (const part of parts) {
    const [name, dynamicName] = [entryOf(part.source, '$anchor'), entryOf(part.source, '$dynamicAnchor')];
    if (typeof name === 'string') plain.set(name, part);
    if (typeof dynamicName === 'string') dynamic.set(dynamicName, part);
    for (const child of Object.values(part.source)) {
      const origin = isContainer(child) && typeof entryOf(child, '$id') !== 'string' ? originOf(child) : undefined;
      if (origin) parts.add(origin);
    }
  }
  return { plain, dynamic };
});
