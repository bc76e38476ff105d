import { groupBy, memoize, modelOf, type DocumentContext, type JsonObject, type Model } from '@asynclint/rules';
import { writerOf } from '../objects.js';

/**
 * Finds the schemas that have a schema's keyword once traits are applied: merged headers make several of one. Rules
 * select in the resolved view and ask this only about suspects, which spares most documents a second walk of all schemas.
 */
export function mergedSchemasWith(keyword: string): (schema: JsonObject, context: DocumentContext) => JsonObject[] {
  const byWriter = memoize((model: Model) =>
    groupBy(
      model.objects('Schema').map(({ value }) => value),
      (schema) => writerOf(schema, keyword),
    ),
  );
  return (schema, { view }) => byWriter(modelOf(view('traits'))).get(writerOf(schema, keyword)) ?? [];
}
