import { follow, type JsonObject } from '@asynclint/document';
import { side, schemaAt, type LocatedSchema } from '../../located-schema.js';
import { mostItemsOf } from './bounds.js';
import { requireBelow, type Pair } from './pair.js';

function tupleLength(schema: JsonObject): number {
  const items = follow(schema.items);
  return Array.isArray(items) ? items.length : 0;
}

function itemSchema(schema: JsonObject, index: number): LocatedSchema {
  const items = follow(schema.items);
  if (!Array.isArray(items)) return schemaAt(schema, 'items');
  return index < items.length ? schemaAt(items, index) : schemaAt(schema, 'additionalItems');
}

export function checkArrays(pair: Pair): void {
  const { scope, goal, writer, reader, at } = pair;
  const most = mostItemsOf(writer);
  if (reader.uniqueItems === true && most > 1 && !writer.parts.some((part) => part.uniqueItems === true)) {
    goal.fail({
      kind: 'keyword',
      detail: 'uniqueItems',
      certain: true,
      writer: writer.side('allowed to repeat items', 'uniqueItems'),
      reader: side(at, 'held to unique items', 'uniqueItems'),
    });
  }
  if (reader.items === undefined) return;
  // The position after the longest tuple stands for all further ones.
  const rest = [reader, ...writer.parts].reduce((longest, schema) => Math.max(longest, tupleLength(schema)), 0);
  for (let index = 0; index <= rest && index < most; index++) {
    const schemas = writer.parts.map((part) => itemSchema(part, index)).filter(({ value }) => value !== undefined);
    requireBelow(
      pair,
      scope.shapes.ofAll(schemas, writer, 'items'),
      itemSchema(reader, index),
      index < rest ? index : '*',
    );
  }
}
