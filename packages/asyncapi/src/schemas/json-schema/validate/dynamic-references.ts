import { absoluteUri, entryOf, follow, isContainer, namesIn, originOf } from '@asynclint/document';
import { parsePointer, percentDecode, type Container, type JsonObject, type Origin } from '@asynclint/document';
import type { Context } from './contexts.js';
import { RECURSIVE, anchorsOf, resourceOf } from './resources.js';

function resourceNamed(address: string, schema: JsonObject): Origin | undefined {
  const origin = originOf(schema);
  if (!origin || address === '') return resourceOf(schema);
  return namesIn(origin.file).get(absoluteUri(address, origin.file, origin) ?? address)?.[0];
}

/** Follows `$dynamicRef` and `$recursiveRef`, whose targets depend on the route and so are in no view. */
export class DynamicReferences {
  /** The schemas that were met, and what they lead to, by the objects that they are written as. */
  readonly #bySource = new Map<unknown, Container>();
  readonly #met = new Set<Container>();
  readonly #unread: Container[] = [];

  /** Makes a schema, and all below it, available as a target. */
  meet(schema: Container): void {
    if (this.#met.has(schema)) return;
    this.#met.add(schema);
    this.#unread.push(schema);
  }

  /** Undefined if the target is not at hand. */
  targetOf(ref: string, schema: JsonObject, { scope, language }: Context): unknown {
    const [address = '', fragment = ''] = ref.split('#');
    const resource = resourceNamed(address, schema);
    if (!resource) return undefined;
    const name = percentDecode(fragment);
    const { plain, dynamic } = anchorsOf(resource);
    // It acts as `$ref` unless its first target has a dynamic anchor of that name (2020-12, section 8.2.3.2).
    if (dynamic.has(name) && (name === RECURSIVE) === (language === '2019-09'))
      return scope && this.#resolved((scope.get(name) ?? dynamic.get(name))?.source);
    if (name !== '' && !name.startsWith('/')) return this.#resolved(plain.get(name)?.source);
    return this.#resolved(parsePointer(name).reduce<unknown>(entryOf, resource.source));
  }

  #resolved(written: unknown): unknown {
    if (!isContainer(written)) return written;
    for (let value = this.#unread.pop(); value; value = this.#unread.pop()) {
      const source = originOf(value)?.source;
      if (!this.#bySource.has(source)) this.#bySource.set(source, value);
      for (const child of Object.values(value).map(follow)) if (isContainer(child)) this.meet(child);
    }
    // As it is written, it serves too: a `$ref` in it that was never resolved decides nothing.
    return this.#bySource.get(written) ?? written;
  }
}
