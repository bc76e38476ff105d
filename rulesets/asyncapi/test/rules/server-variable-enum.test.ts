import { expect, it } from 'vitest';
import { SERVER_VARIABLE_RULES } from '../findings.js';

const { marks } = SERVER_VARIABLE_RULES;

it('reports values outside the enum where they are written, also of an unused variable', async () => {
  const messages = await marks(`
servers:
  a:
    host: example.com
    variables:
      port: { $ref: '#/components/serverVariables/port' } # <- server-variable-unused
components:
  serverVariables:
    port:
      enum: ['1', '2']
      default: '3' # <- server-variable-enum
      examples: ['1', '4'] # <- server-variable-enum
    mistyped: { enum: ['1'], default: 1 }`);
  expect(messages).toEqual([
    'The server\'s address does not use the variable "port". Write it there in braces, or remove it.',
    'The default "3" is not in ["1", "2"]. Use one of them, or add it to "enum".',
    'The example "4" is not in ["1", "2"]. Use one of them, or add it to "enum".',
  ]);
});
