import { defineFunction } from 'asynclint';

interface Message {
  headers?: { properties?: Record<string, unknown> };
}

/** The ruleset applies traits, so a header that a trait supplies counts. */
export const requiredHeaders = defineFunction<{ names: string[] }>(
  (input, { names }) => {
    const message = input as Message;
    return names
      .filter((name) => message.headers?.properties?.[name] === undefined)
      .map((name) => ({
        message: `The header "${name}" is missing. Declare it here or in a trait.`,
        from: message,
        path: ['headers', 'properties', name],
      }));
  },
  { type: 'object', required: ['names'], properties: { names: { type: 'array', items: { type: 'string' } } } },
);
