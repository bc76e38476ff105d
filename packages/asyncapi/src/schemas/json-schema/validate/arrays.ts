import { follow, type JsonObject } from '@asynclint/document';
import { ValidationResult } from '../../validation/result.js';
import type { SubschemaValidator } from './scope.js';
import { checkSize } from './scalars.js';

export function checkArray(
  schema: JsonObject,
  value: unknown[],
  result: ValidationResult,
  validator: SubschemaValidator,
): void {
  checkSize(schema, 'Items', value.length, ['item', 'items'], result);
  const items = follow(schema.items);
  if (items !== undefined) {
    value.forEach((item, index) => {
      const subschema: unknown = Array.isArray(items) ? (items[index] ?? schema.additionalItems ?? true) : items;
      result.addEntry(index, validator.validate(subschema, item));
    });
  }
  if (schema.contains !== undefined) {
    const fitting = value.map((item) => validator.validate(schema.contains, item)).filter(({ fails }) => !fails);
    if (fitting.length === 0)
      result.add({
        message: 'must have an item that fits the schema under "contains".',
        cause: { schema, keyword: 'contains' },
      });
    else result.isDoubtful ||= fitting.every(({ isDoubtful }) => isDoubtful);
  }
  if (schema.uniqueItems === true) checkUnique(schema, value, result, validator);
}

function checkUnique(
  schema: JsonObject,
  value: unknown[],
  result: ValidationResult,
  validator: SubschemaValidator,
): void {
  const firstAt = new Map<number, number>();
  value.forEach((item, index) => {
    const identity = validator.identities.of(item);
    const first = firstAt.get(identity);
    if (first === undefined) {
      firstAt.set(identity, index);
      return;
    }
    const message = `repeats item ${first}, and the items must be unique.`;
    result.addEntry(index, new ValidationResult().add({ message, cause: { schema, keyword: 'uniqueItems' } }));
  });
}
