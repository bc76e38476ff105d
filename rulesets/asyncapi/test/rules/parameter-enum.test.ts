import { expect, it } from 'vitest';
import { defaultRules } from '../findings.js';

const { marks } = defaultRules('parameter-enum');

it('reports a default and an example outside the enum, but no value of the wrong type', async () => {
  const messages = await marks(`
components:
  parameters:
    harbour:
      enum: [dover, calais]
      default: dovr # <- parameter-enum
      examples:
        - calais
        - ostend # <- parameter-enum
    open: { default: ostend }
    mistyped: { enum: ['1'], default: 1 }`);
  expect(messages).toEqual([
    'The default "dovr" is not in ["dover", "calais"]. Did you mean "dover"?',
    'The example "ostend" is not in ["dover", "calais"]. Use one of them, or add it to "enum".',
  ]);
});
