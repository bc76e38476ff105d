import { nearMatches, type JsonObject } from '@asynclint/document';

/** Whether a field seems absent only because its key is misspelt, which the structure rule reports. */
export function isMisspelt(object: JsonObject, field: string): boolean {
  return object[field] === undefined && Object.keys(object).some((key) => nearMatches(key, [field]).length > 0);
}
