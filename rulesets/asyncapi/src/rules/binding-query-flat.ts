import { modelOf } from '@asynclint/asyncapi';
import { follow, isObject, printValue } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { partsOf } from '../checks/schemas/properties.js';

/** Whether a schema allows nothing but objects, or lists of them. */
function isNested(schema: unknown, isItem = false): boolean {
  const parts = [...(partsOf([schema]) ?? [])];
  const types = parts
    .flatMap((part) => part.type ?? (part.properties ? 'object' : []))
    .filter((type) => type !== 'null');
  if (types.length === 0 || !types.every((type) => type === 'object' || type === 'array')) return false;
  return isItem || !types.includes('array') || parts.some(({ items }) => isNested(items, true));
}

const queriesAreFlat = defineFunction((root) => {
  const problems: Problem[] = [];
  const seen = new Set<unknown>();
  for (const { key, owner, value } of modelOf(root).objects('Binding')) {
    if (key === 'ws' ? owner?.kind !== 'ChannelBindings' : key !== 'http' || owner?.kind !== 'OperationBindings')
      continue;
    for (const part of partsOf([value.query]) ?? []) {
      const properties = follow(part.properties);
      if (!isObject(properties) || seen.has(properties)) continue;
      seen.add(properties);
      for (const name of Object.keys(properties)) {
        if (!isNested(properties[name])) continue;
        const message = `The query parameter ${printValue(name)} is nested, which a query string has no standard way to write. Give each value a parameter of its own.`;
        problems.push({ message, from: properties, path: [name], on: 'key' });
      }
    }
  }
  return problems;
});

export default defineRule({
  description: 'The parameters of a WebSocket or HTTP query are scalars or lists of scalars.',
  rationale:
    'A query string is a flat list of names and values. The bindings define no encoding for an object in it, so each client invents its own.',
  severity: 'warn',
  given: '$',
  then: { function: queriesAreFlat },
  examples: {
    bad: `
channels:
  sailings:
    bindings:
      ws:
        query:
          type: object
          properties:
            route:
              type: object
              properties:
                from:
                  type: string`,
    good: `
channels:
  sailings:
    bindings:
      ws:
        query:
          type: object
          properties:
            routeFrom:
              type: string`,
  },
});
