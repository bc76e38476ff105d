import { isContainer } from '@asynclint/document';
import { UNKNOWN } from '../validation/result.js';
import type { Validation } from '../validation/value-check.js';
import type { WorkBudget } from '../validation/work-budget.js';
import { AvroParts, AvroReader } from './read.js';
import type { AvroType } from './types.js';
import { AvroValidator } from './validate.js';

export function avroValidation(budget: WorkBudget): Validation {
  const types = new Map<unknown, AvroType | undefined>();
  const [parts, validator] = [new AvroParts(), new AvroValidator(undefined, budget)];
  return ({ schema, value }) => {
    if (!types.has(schema)) {
      // A schema that is only a name has no origin, so the value tells which document is meant.
      const entry = typeof schema === 'string' && isContainer(value) ? { from: value, key: '' } : undefined;
      const { faults, undefinedNames, type } = new AvroReader(schema, parts, entry);
      types.set(schema, faults.length + undefinedNames.length === 0 ? type : undefined);
    }
    const type = types.get(schema);
    return type ? validator.validate(type, value) : UNKNOWN;
  };
}
