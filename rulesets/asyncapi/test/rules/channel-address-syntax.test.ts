import { expect, it } from 'vitest';
import { SPEC_RULES } from '../findings.js';

const { marks } = SPEC_RULES;

it.each(['#', 'sailings/#', 'sailings.#.late', '#.late', '+/sailings/#', 'ferry_#', '#share/crew/sailings', '$SYS/#'])(
  'accepts %s',
  async (address) => {
    await marks(`channels: { a: { address: '${address}' } }`);
  },
);

it.each([
  ['/sailings?port={port}', 'a query'],
  ['/sailings{?port}', 'a query'],
  ['/sailings/{port}#late', 'a fragment'],
  ['/sailings/#{port}', 'a fragment'],
  ['sailings.{port', 'not closed'],
  ['sailings.{{port}}', 'a template that was not rendered'],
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
