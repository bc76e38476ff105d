import { isObject, parsePointer, printValue } from '@asynclint/document';
import { defineFunction, type Problem } from '../definition.js';
import { optionsSchema } from './options.js';

export const unreferencedReusableObject = defineFunction<{ reusableObjectsLocation: string }>(
  (input, { reusableObjectsLocation }, { references, document }) => {
    if (!isObject(input)) return undefined;
    const location = parsePointer(reusableObjectsLocation.slice(1));
    const used = new Set(
      references
        .all()
        .filter(
          ({ file, pointer }) => file.location === document.source && location.every((key, at) => pointer[at] === key),
        )
        .map(({ pointer }) => pointer[location.length]),
    );
    return Object.keys(input)
      .filter((name) => !used.has(name))
      .map((name): Problem => {
        return {
          message: `Nothing refers to ${printValue(name)}. Use it or remove it.`,
          path: [...location, name],
          on: 'key',
        };
      });
  },
  optionsSchema({ reusableObjectsLocation: { type: 'string', pattern: '^#(/|$)' } }, ['reusableObjectsLocation']),
);
