import { isObject } from '@asynclint/document';
import { defineFunction, type RuleFunction } from '@asynclint/engine';
import { named } from './naming.js';

/** Requires a field, which may not be an empty list. A value of the wrong type is left to the structure rule. */
export function requiredField(noun: string, field: string, advice: string): RuleFunction {
  return defineFunction((object) => {
    if (!isObject(object)) return undefined;
    const value = object[field];
    if (value !== undefined && !(Array.isArray(value) && value.length === 0)) return undefined;
    return [{ message: `${named(noun, object)} has no ${field}. ${advice}`, from: object, path: [field] }];
  });
}
