import { defineFunction } from '../definition.js';
import { compileSchema } from './ajv.js';
import { schema, type SchemaOptions } from './schema.js';

/** The core function `schema` for schemas that are known to be valid. Nothing is compiled until it is called. */
export const trustedSchema = defineFunction<SchemaOptions>((input, options, context) => {
  // The function finds this validator, and so does not check the schema against its meta-schema.
  compileSchema(options.schema, { dialect: options.dialect, allErrors: options.allErrors ?? false, trusted: true });
  return schema(input, options, context);
}, schema.optionsSchema);
