import { describe, expect, it } from 'vitest';
import { marks, marksIn2 } from './marks.js';

describe('channel-address-syntax', () => {
  it.each([
    '#',
    'sailings/#',
    'sailings.#.late',
    '#.late',
    '+/sailings/#',
    'ferry_#',
    '#share/crew/sailings',
    '$SYS/#',
  ])('accepts %s', async (address) => {
    await marks(`channels: { a: { address: '${address}' } }`);
  });

  it.each([
    ['/sailings?port={port}', 'a query'],
    ['/sailings{?port}', 'a query'],
    ['/sailings/{port}#late', 'a fragment'],
    ['/sailings/#{port}', 'a fragment'],
    ['sailings.{port', 'not closed'],
    ['sailings.{{port}}', 'not closed'],
    ['sailings.port}', 'closes nothing'],
    ['sailings.{}', 'without a name'],
  ])('gives one error for %s', async (address, fault) => {
    const text = `channels: { a: { address: '${address}', parameters: { port: {} } } } # <- channel-address-syntax`;
    expect(await marks(text)).toEqual([expect.stringContaining(fault)]);
  });

  it('takes ? for a wildcard in Redis', async () => {
    await marks(`
servers: { cache: { host: example.com, protocol: redis } }
channels: { a: { address: 'pier.?' } }`);
  });
});

describe('channel-address-parameters', () => {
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
    await marksIn2(`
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
  });
});
