import { groupBy, memoize, type Declared, type Model, type SchemaLanguage } from '@asynclint/rules';

const usedByOpenApi = memoize((model: Model): ReadonlySet<unknown> => {
  const sites = model.sites('Schema');
  const used = new Set<unknown>();
  for (const { language, isIndirect, value } of sites) if (isIndirect && language === 'openapi') used.add(value);
  if (used.size === 0) return used;
  const byOwner = groupBy(sites, ({ owner }): unknown => owner?.value);
  for (const schema of used) for (const { value } of byOwner.get(schema) ?? []) used.add(value);
  return used;
});

/** A component states no format, so it is an OpenAPI schema if one leads to it. */
export const languageInUse = ({ value, language }: Declared, model: Model): SchemaLanguage =>
  usedByOpenApi(model).has(value) ? 'openapi' : language;
