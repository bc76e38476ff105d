import { follow, type JsonObject } from '@asynclint/document';
import { Verdict } from '../verdict.js';
import type { JsonSchemaJudge } from './json-schema-judge.js';
import { checkSize } from './scalars.js';

export function checkArray(schema: JsonObject, value: unknown[], verdict: Verdict, judge: JsonSchemaJudge): void {
  checkSize(schema, 'Items', value.length, ['item', 'items'], verdict);
  const items = follow(schema.items);
  if (items !== undefined) {
    value.forEach((item, index) => {
      const subschema: unknown = Array.isArray(items) ? (items[index] ?? schema.additionalItems ?? true) : items;
      verdict.addEntry(index, judge.verdictOn(subschema, item));
    });
  }
  if (schema.contains !== undefined) {
    const fitting = value.map((item) => judge.verdictOn(schema.contains, item)).filter(({ fails }) => !fails);
    if (fitting.length === 0)
      verdict.add({
        message: 'must have an item that fits the schema under "contains".',
        cause: { schema, keyword: 'contains' },
      });
    else verdict.isDoubtful ||= fitting.every(({ isDoubtful }) => isDoubtful);
  }
  if (schema.uniqueItems === true) checkUnique(schema, value, verdict, judge);
}

function checkUnique(schema: JsonObject, value: unknown[], verdict: Verdict, judge: JsonSchemaJudge): void {
  const firstAt = new Map<number, number>();
  value.forEach((item, index) => {
    const identity = judge.identities.of(item);
    const first = firstAt.get(identity);
    if (first === undefined) {
      firstAt.set(identity, index);
      return;
    }
    const message = `repeats item ${first}, and the items must be unique.`;
    verdict.addEntry(index, new Verdict().add({ message, cause: { schema, keyword: 'uniqueItems' } }));
  });
}
