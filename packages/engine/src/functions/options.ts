/** The JSON Schema of a function's options. */
export function optionsSchema(properties: Record<string, object>, required: string[] = []): object {
  return { type: 'object', properties, required, additionalProperties: false };
}

/** Makes a function of its options once, for all the nodes that it is then called on. */
export function preparedBy<Options extends object, Prepared>(
  prepare: (options: Options) => Prepared,
): (options: Options) => Prepared {
  const cache = new WeakMap<Options, Prepared>();
  return (options) => {
    let prepared = cache.get(options);
    if (prepared === undefined) cache.set(options, (prepared = prepare(options)));
    return prepared;
  };
}
