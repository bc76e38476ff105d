import { follow, groupBy, isObject, partsOf, type JsonObject, type Model, type Site } from '@asynclint/rules';
import { propertyIn } from './properties.js';

const DEEPEST = 8;
/** Past this many uses of one schema, nothing is claimed about it. That keeps the work linear in the document. */
const MOST_USES = 200;

/** Keywords whose schemas describe the same value as the schema that holds them. */
const IN_PLACE = ['allOf', 'anyOf', 'oneOf', 'if', 'then', 'else', 'dependencies', 'dependentSchemas'];

/** Undefined where some of them cannot be read. */
type Parts = JsonObject[] | undefined;

/**
 * Finds all the schemas that describe the same value as a given one, in any place where it is used: its own parts,
 * the schemas that it is a part of, and what their other parts say about the property or item that it stands for.
 */
export class RelatedSchemas {
  readonly #uses: ReadonlyMap<unknown, Site[]>;
  readonly #known = new Map<JsonObject, Parts>();

  constructor(model: Model) {
    this.#uses = groupBy(model.sites('Schema'), ({ owner, value }) => (owner?.kind === 'Schema' ? value : undefined));
  }

  /** Whether the schema only tests a value, as under `not` and `if`, and does not describe it. */
  isCondition(schema: JsonObject): boolean {
    let use = this.#uses.get(schema)?.[0];
    for (let depth = 0; use && depth < DEEPEST; depth++, use = this.#uses.get(use.owner?.value)?.[0]) {
      if (use.field === 'not' || use.field === 'if' || use.field === 'contains') return true;
      if (use.isIndirect) break;
    }
    return false;
  }

  of(schema: JsonObject, depth = 0): Parts {
    if (this.#known.has(schema)) return this.#known.get(schema);
    // Far up, or on coming round a cycle, the schema's own parts stand for the rest.
    const own = partsOf([schema]);
    if (!own || depth > DEEPEST) return own;
    this.#known.set(schema, own);
    const parts = this.#find(schema, depth);
    this.#known.set(schema, parts);
    return parts;
  }

  #find(schema: JsonObject, depth: number): Parts {
    const wholes = new Set([schema]);
    const peers = new Set<unknown>();
    const choices: Record<string, Set<JsonObject>> = { oneOf: new Set(), anyOf: new Set() };
    for (const whole of wholes) {
      const uses = this.#uses.get(whole) ?? [];
      if (wholes.size > MOST_USES || uses.length > MOST_USES) return undefined;
      for (const { owner, field, key } of uses) {
        const holder = owner?.value as JsonObject;
        if (IN_PLACE.includes(field)) {
          wholes.add(holder);
          // What one alternative declares is of no use to another.
          choices[field]?.add(holder);
        } else if (field === 'properties' || field === 'items') {
          const around = this.of(holder, depth + 1);
          if (!around) return undefined;
          const found = field === 'items' ? around.map(({ items }) => follow(items)) : propertyIn(around, String(key));
          for (const peer of found) if (isObject(peer)) peers.add(peer);
        }
      }
    }
    return partsOf([...wholes, ...peers], (keyword, part) => !choices[keyword]?.has(part));
  }
}
