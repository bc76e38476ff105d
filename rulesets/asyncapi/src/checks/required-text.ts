import { isObject } from '@asynclint/document';
import { defineFunction, type RuleFunction } from '@asynclint/engine';
import { named } from './naming.js';

/** Requires a text field that is not blank. A value of another type is left to the structure rule. */
export function requiredText(noun: string, field: string, advice: string): RuleFunction {
  return defineFunction((object) => {
    if (!isObject(object)) return undefined;
    const text = object[field];
    if (text !== undefined && text !== null && (typeof text !== 'string' || text.trim() !== '')) return undefined;
    const message = `${named(noun, object)} has ${text === undefined ? 'no' : 'a blank'} ${field}. ${advice}`;
    return [{ message, from: object, path: [field] }];
  });
}
