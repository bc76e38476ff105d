import { hasEntry, isObject, printValue } from '@asynclint/document';
import { defineFunction } from '../definition.js';

export const truthy = defineFunction((input) => {
  if (input) return undefined;
  return [
    { message: input === undefined ? '{{subject}} is missing.' : `{{subject}} must not be ${printValue(input)}.` },
  ];
});

export const falsy = defineFunction((input) =>
  input ? [{ message: '{{subject}} must be absent, empty or false.' }] : undefined,
);

export const defined = defineFunction((input) =>
  input === undefined ? [{ message: '{{subject}} is missing.' }] : undefined,
);

export const absent = defineFunction((input) => {
  return input === undefined ? undefined : [{ message: '{{subject}} is not allowed here. Remove it.' }];
});

function refuseOptions(options: unknown): void {
  if (options === null || options === undefined || (isObject(options) && Object.keys(options).length === 0)) return;
  const hint = hasEntry(options, 'field') ? ' Put "field" beside "function".' : ' Remove them.';
  throw new Error(`This function takes no options.${hint}`);
}

for (const check of [truthy, falsy, defined, absent]) check.validator = refuseOptions;
