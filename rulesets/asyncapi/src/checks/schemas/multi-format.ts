import { isObject } from '@asynclint/rules';

/** Whether a value has the form of a Multi Format Schema Object, whose `schemaFormat` is optional. */
export function isMultiFormat(value: unknown): boolean {
  if (!isObject(value) || value.schema === undefined) return false;
  return typeof value.schemaFormat === 'string' || (isObject(value.schema) && Object.keys(value).length === 1);
}
