import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { SERVER_VARIABLE_RULES } from '../findings.js';

const { marks } = SERVER_VARIABLE_RULES;

it('reports a variable at its key, and counts a use in the pathname', async () => {
  const messages = await marks(`
servers:
  a:
    host: example.com
    pathname: /{tier}
    variables:
      tier: {}
      port: # <- server-variable-unused
        default: '1'`);
  expect(messages).toEqual([
    'The server\'s address does not use the variable "port". Write it there in braces, or remove it.',
  ]);
});

it('reads the url of 2.x', async () => {
  const messages = await marks(`${VERSION_2}
servers:
  a:
    url: 'example.com:{port}'
    variables:
      port: {}
      region: {} # <- server-variable-unused`);
  expect(messages).toEqual([
    'The server\'s address does not use the variable "region". Write it there in braces, or remove it.',
  ]);
});
