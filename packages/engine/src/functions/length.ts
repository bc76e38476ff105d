import { isContainer } from '@asynclint/document';
import { defineFunction } from '../definition.js';
import { optionsSchema } from './options.js';

function measure(input: unknown): { size: number; verb: string; unit: string } | undefined {
  if (typeof input === 'number') return { size: input, verb: 'be', unit: '' };
  if (typeof input === 'string') return { size: input.length, verb: 'have', unit: ' character' };
  if (!isContainer(input)) return undefined;
  return { size: Object.keys(input).length, verb: 'have', unit: Array.isArray(input) ? ' item' : ' key' };
}

export const length = defineFunction<{ min?: number; max?: number }>(
  (input, { min = -Infinity, max = Infinity }) => {
    const measured = measure(input);
    if (!measured || (measured.size >= min && measured.size <= max)) return undefined;
    const { size, verb, unit } = measured;
    const [words, bound] = size < min ? ['at least', min] : ['at most', max];
    return [
      { message: `{{subject}} must ${verb} ${words} ${bound}${unit}${unit && bound !== 1 ? 's' : ''}, not ${size}.` },
    ];
  },
  { ...optionsSchema({ min: { type: 'number' }, max: { type: 'number' } }), minProperties: 1 },
);
