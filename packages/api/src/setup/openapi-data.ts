import { follow, hasEntry, isContainer, isObject, isReference, type Container } from '@asynclint/document';

/** `value` is that of an Example Object, and an Arazzo step has a `payload`. */
const LITERALS = new Set(['example', 'x-example', 'default', 'const', 'enum', 'value', 'dataValue', 'payload']);

/** Objects whose keys the author chooses, so that `default` or `example` is a name like any other. */
const NAME_MAPS = new Set([
  ...['properties', 'patternProperties', 'dependentSchemas', 'definitions', '$defs', 'schemas', 'inputs'],
  ...['responses', 'parameters', 'headers', 'examples', 'requestBodies', 'links', 'callbacks', 'encoding'],
  ...['securitySchemes', 'securityDefinitions', 'webhooks', 'pathItems', 'mediaTypes', 'variables'],
]);

/** An example that is nothing but a `$ref` is meant as a reference, though the specification does not allow one. */
const isLoneReference = (value: unknown): boolean => isReference(value) && Object.keys(value).length === 1;

/** The parts of a resolved OpenAPI or Arazzo document that hold example or literal data, where `$ref` may be a key. */
export function* findOpenApiData(root: unknown): Generator<unknown> {
  if (!isObject(root) || !['openapi', 'swagger', 'arazzo'].some((key) => hasEntry(root, key))) return;
  const isSwagger = hasEntry(root, 'swagger');
  const holdsNames = new Map<Container, boolean>([[root, false]]);
  for (const [holder, hasNames] of holdsNames) {
    for (const [key, value] of Object.entries(holder)) {
      if (!isContainer(value) || follow(value) !== value) continue;
      // A schema lists its examples, and OpenAPI 2.0 maps media types to them. Elsewhere they are Example Objects.
      const hasExamples = !hasNames && key === 'examples' && (isSwagger || Array.isArray(value));
      const literals = hasExamples ? Object.values(value) : !hasNames && LITERALS.has(key) ? [value] : undefined;
      if (literals) yield* literals.filter((literal) => !isLoneReference(literal));
      else if (!holdsNames.has(value)) holdsNames.set(value, !hasNames && NAME_MAPS.has(key));
    }
  }
}
