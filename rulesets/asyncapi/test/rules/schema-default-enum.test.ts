import { expect, it } from 'vitest';
import { withSchemas } from '../documents.js';
import { enabledRule } from '../findings.js';

const { marks } = enabledRule('schema-default-enum');

it('leaves a default of the wrong type to the rule for that', async () => {
  const messages = await marks(
    withSchemas(`
A: { enum: [1, 2], default: 0 } # <- schema-default-enum
B: { type: integer, enum: [1, 2], default: one }
C: { enum: [{ a: 1 }], default: { a: 1 } }
D: { enum: [a], nullable: true, default: null }`),
  );
  expect(messages).toEqual(['The default 0 is not in [1, 2]. Use one of them, or add it to "enum".']);
});
