import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { SPEC_RULES } from '../findings.js';

const { marks } = SPEC_RULES;

it('gives one finding for each mistake', async () => {
  const messages = await marks(`
channels:
  misspelt:
    address: '{prot}/{pier}' # <- channel-address-parameters
    parameters: { pier: {}, port: {} }
  renamed:
    address: '{harbour}' # <- channel-address-parameters
    parameters: { port: {} }
  undeclared:
    address: '{constructor}/{pier}/{pier}' # <- channel-address-parameters
  unused:
    address: '{port}'
    parameters:
      port: {}
      pier: { $ref: '#/channels/unused/parameters/port' } # <- channel-address-parameters
  unknown:
    address: null
    parameters: # <- channel-address-parameters
      port: {}
      pier: {}
  empty: { address: sailings, parameters: {} }`);
  expect(messages).toEqual([
    'The address uses {prot}, but the parameter is named "port". Give both the same name.',
    'The address uses {harbour}, but the parameter is named "port". Give both the same name.',
    'The address uses {constructor}, {pier}, which "parameters" does not declare. Add them there.',
    'The address "{port}" does not use the parameter "pier". Add {pier} to it, or remove the parameter.',
    'This channel has parameters, but it has no address. Use {port} in the address, or remove them.',
  ]);
});

it('reads the key of a 2.x channel as an RFC 6570 template', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sailings/{port}: {} # <- channel-address-parameters
  sailings?late: {} # <- channel-address-syntax
  piers{/port,pier*}:
    parameters: { port: {}, pier: {} }
  shared/{port}: { $ref: '#/components/channels/shared' }
  shared/{pier}: { $ref: '#/components/channels/shared' } # <- channel-address-parameters
  beside/{pier}:
    $ref: '#/components/channels/plain'
    parameters: { pier: {} }
components:
  channels:
    shared: { parameters: { port: {} } }
    plain: {}`);
  expect(messages).toEqual([
    'The address uses {port}, which "parameters" does not declare. Add it there.',
    'The address "sailings?late" has a query. Remove it, and describe its fields in "bindings.ws.query", or for HTTP in the "bindings.http.query" of the operation.',
    'The address uses {pier}, but the parameter is named "port". Give both the same name.',
  ]);
});
