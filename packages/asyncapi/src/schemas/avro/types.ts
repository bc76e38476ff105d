import type { JsonObject, Path } from '@asynclint/document';

export const PRIMITIVES = ['null', 'boolean', 'int', 'long', 'float', 'double', 'bytes', 'string'] as const;

export type Primitive = (typeof PRIMITIVES)[number];

export interface AvroField {
  readonly type: AvroType;
  readonly written: JsonObject;
}

/** An Avro type with its names and references resolved. `name` is what tells it from others in a union. */
export type AvroType = { readonly name: string; readonly written?: JsonObject } & (
  | { readonly kind: Primitive }
  | { readonly kind: 'record'; readonly fields: Map<string, AvroField> }
  | { readonly kind: 'enum'; readonly symbols: readonly unknown[] }
  | { readonly kind: 'fixed'; readonly size: unknown }
  | { readonly kind: 'array' | 'map'; element: AvroType }
  | { readonly kind: 'union'; readonly branches: AvroType[] }
  /** A part that is faulty or could not be read. */
  | { readonly kind: 'unknown' }
);

/** A mistake in an Avro schema. */
export interface AvroFault {
  readonly message: string;
  /** Where the path starts. Without it, the fault is the schema as a whole. */
  readonly from?: object;
  readonly path: Path;
}
