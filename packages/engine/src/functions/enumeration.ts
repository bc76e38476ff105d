import { didYouMean, isContainer, printValue } from '@asynclint/document';
import { defineFunction } from '../definition.js';
import { optionsSchema } from './options.js';

export const enumeration = defineFunction<{ values: unknown[] }>(
  (input, { values }) => {
    if (input === undefined || isContainer(input) || values.includes(input)) return undefined;
    const hint = typeof input === 'string' ? didYouMean(input, values.map(String)) : '';
    return [
      { message: `${printValue(input)} must be one of ${values.map((value) => printValue(value)).join(', ')}.${hint}` },
    ];
  },
  optionsSchema({ values: { type: 'array', items: { type: ['string', 'number', 'boolean', 'null'] } } }, ['values']),
);
