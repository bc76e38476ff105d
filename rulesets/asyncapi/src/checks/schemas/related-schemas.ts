import type { Model, Site } from '@asynclint/asyncapi';
import { follow, isObject, type JsonObject } from '@asynclint/document';
import { addTo } from '../merge-repeated.js';
import { IN_PLACE, MOST_PARTS, partsOf, propertyIn, type Parts } from './properties.js';

const DEEPEST = 8;

/**
 * Finds all the schemas that describe the same value as a given one, in any place where it is used: its own parts,
 * the schemas that it is a part of, and what their other parts say about the property or item that it stands for.
 */
export class Companions {
  readonly #uses = new Map<unknown, Site[]>();
  readonly #known = new Map<JsonObject, Parts>();

  constructor(model: Model) {
    for (const site of model.sites('Schema')) if (site.owner?.kind === 'Schema') addTo(this.#uses, site.value, site);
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
    const choices = new Map<JsonObject, string[]>();
    for (const whole of wholes) {
      const uses = this.#uses.get(whole) ?? [];
      if (wholes.size > MOST_PARTS || uses.length > MOST_PARTS) return undefined;
      for (const { owner, field, key } of uses) {
        const holder = owner?.value as JsonObject;
        if (IN_PLACE.includes(field)) {
          wholes.add(holder);
          // What one alternative declares is of no use to another.
          if (field === 'oneOf' || field === 'anyOf') addTo(choices, holder, field);
        } else if (field === 'properties' || field === 'items') {
          const around = this.of(holder, depth + 1);
          if (!around) return undefined;
          const found =
            field === 'items' ? [...around].map(({ items }) => follow(items)) : propertyIn(around, String(key));
          for (const peer of found) if (isObject(peer)) peers.add(peer);
        }
      }
    }
    return partsOf([...wholes, ...peers], (part, keyword) => choices.get(part)?.includes(keyword) ?? false);
  }
}
