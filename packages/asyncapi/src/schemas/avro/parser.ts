import avro, { type Schema } from 'avsc';

/** Whether the Avro parser takes a schema. */
export function accepts(schema: object): boolean {
  try {
    avro.Type.forSchema(schema as Schema, {
      registry: Object.create(null) as Record<string, never>,
      omitRecordMethods: true,
    });
    return true;
  } catch {
    return false;
  }
}
