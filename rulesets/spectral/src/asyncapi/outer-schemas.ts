import { modelOf } from '@asynclint/asyncapi';
import { follow, isObject, type JsonObject } from '@asynclint/document';

const distinctObjects = (values: unknown[]): JsonObject[] => [...new Set(values.map(follow))].filter(isObject);

/** The payloads of a 2.x document that Spectral's rules for them reach: not under `oneOf`, and without a format. */
export function payloadsOf(root: unknown): JsonObject[] {
  const messages = modelOf(root)
    .sites('Message')
    .filter(({ owner }) => owner?.kind !== 'MessageChoice')
    .map(({ value }) => value)
    .filter(isObject);
  return distinctObjects(
    messages.filter(({ schemaFormat }) => schemaFormat === undefined).map(({ payload }) => payload),
  );
}

/** The reusable schemas of a 2.x document, and those of its parameters. */
export function namedSchemasOf(root: unknown): JsonObject[] {
  const sites = modelOf(root)
    .sites('Schema')
    .filter(({ owner }) => owner?.kind === 'Components' || owner?.kind === 'Parameter');
  return distinctObjects(sites.map(({ value }) => value));
}
