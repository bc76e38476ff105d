import type { SchemaLanguage } from '../../model/schema-format.js';
import type { ValidationResult } from './result.js';

/** A value, and the schema that it should fit. */
export interface ValueCheck {
  readonly value: unknown;
  readonly schema: unknown;
  readonly language: SchemaLanguage;
  /** What the subjects of its mismatches call the value, such as `payload`. */
  readonly name?: string;
  /** For a Protobuf schema, the `schemaFormat`, whose version its syntax must agree with. */
  readonly schemaFormat?: unknown;
  /** For a Protobuf schema, the text of an import by its path as written. */
  readonly imports?: (path: string) => string | undefined;
}

/** Validates values in one language, and shares the work on common schemas among them. */
export type Validation = (check: ValueCheck) => ValidationResult;
