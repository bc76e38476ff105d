import { isObject } from '@asynclint/document';
import { defineFunction } from '../definition.js';
import { optionsSchema } from './options.js';

const schema = optionsSchema({ properties: { type: 'array', items: { type: 'string' }, minItems: 2 } }, ['properties']);
const quoted = (names: string[]): string => names.map((name) => `"${name}"`).join(', ');

export const or = defineFunction<{ properties: string[] }>((input, { properties }) => {
  if (!isObject(input) || properties.some((name) => Object.hasOwn(input, name))) return undefined;
  return [{ message: `{{subject}} must have at least one of ${quoted(properties)}.` }];
}, schema);

export const xor = defineFunction<{ properties: string[] }>((input, { properties }) => {
  if (!isObject(input)) return undefined;
  const present = properties.filter((name) => Object.hasOwn(input, name));
  if (present.length === 0) return [{ message: `{{subject}} must have one of ${quoted(properties)}.` }];
  return present.length > 1 ? [{ message: `{{subject}} must have only one of ${quoted(present)}.` }] : undefined;
}, schema);
