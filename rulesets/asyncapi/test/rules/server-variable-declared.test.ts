import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { SERVER_VARIABLE_RULES } from '../findings.js';

const { marks } = SERVER_VARIABLE_RULES;

it('gives a misspelt variable one finding', async () => {
  const messages = await marks(`
servers:
  a:
    host: '{regoin}.example.com' # <- server-variable-declared
    pathname: /{regoin}/{tier}
    variables: { region: {}, tier: {} }`);
  expect(messages).toEqual(['The host uses the variable "regoin", which is not declared. Did you mean "region"?']);
});

it('reads the url of 2.x', async () => {
  const messages = await marks(
    `${VERSION_2}\nservers:\n  a: { url: 'example.com:{port}' } # <- server-variable-declared`,
  );
  expect(messages).toEqual(['The url uses the variable "port", which is not declared. Add it to "variables".']);
});
