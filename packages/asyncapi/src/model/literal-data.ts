import { modelOf } from './models.js';

const SCHEMA_DATA = ['default', 'const', 'enum', 'examples', 'example'];

/** The parts of a resolved document that hold example or literal data, in which `$ref` may be an ordinary key. */
export function* findData(root: unknown): Generator<unknown> {
  const model = modelOf(root);
  for (const { value } of model.objects('MessageExample')) yield* [value.payload, value.headers];
  for (const { value } of model.objects('Schema')) for (const keyword of SCHEMA_DATA) yield value[keyword];
}
