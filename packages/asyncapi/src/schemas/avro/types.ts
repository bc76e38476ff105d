import type { JsonObject, Path } from '@asynclint/document';

export const PRIMITIVES = ['null', 'boolean', 'int', 'long', 'float', 'double', 'bytes', 'string'] as const;

export const shortName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

export interface AvroField {
  readonly type: AvroType;
  readonly written: JsonObject;
}

/** An Avro type with its names and references resolved. `name` is what tells it from others in a union. */
export type AvroType = { readonly name: string; readonly written?: JsonObject } & (
  | { readonly kind: 'null' | 'boolean' | 'int' | 'long' | 'float' | 'double' | 'bytes' | 'string' }
  /** It is incomplete if some of its fields cannot be read. */
  | { readonly kind: 'record'; readonly fields: Map<string, AvroField>; isIncomplete?: boolean }
  | { readonly kind: 'enum'; readonly symbols: readonly unknown[] }
  | { readonly kind: 'fixed'; readonly size: unknown }
  | { readonly kind: 'array' | 'map'; element: AvroType }
  | { readonly kind: 'union'; readonly branches: AvroType[]; readonly list: unknown[] }
  /** A part that is faulty or could not be read. With a `name`, it is a use of a name that nothing defines. */
  | { readonly kind: 'unknown' }
);

/** A mistake in an Avro schema. */
export interface AvroFault {
  readonly message: string;
  /** Where the path starts. Without it, the fault is the schema as a whole. */
  readonly from?: object;
  readonly path: Path;
}
