/** The JSON Schema of a function's options. */
export function optionsSchema(properties: Record<string, object>, required: string[] = []): object {
  return { type: 'object', properties, required, additionalProperties: false };
}
