export const DIALECTS = ['draft4', 'draft6', 'draft7', 'draft2019-09', 'draft2020-12'] as const;

export type Dialect = (typeof DIALECTS)[number];

/** The draft that a schema's `$schema` names. */
export function dialectOf(schema: unknown): Dialect | undefined {
  const draft = /draft[-/]0?(\d+(?:-\d+)?)/.exec(String((schema as { $schema?: unknown } | null)?.$schema))?.[1];
  return DIALECTS.find((dialect) => dialect === `draft${draft}`);
}
