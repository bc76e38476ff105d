import { win32 } from 'node:path';
import { expect, it } from 'vitest';
import { locationsOf } from '../src/resolve/address.js';

it.each([
  ['..\\common\\a.yaml', ['C:\\repo\\common\\a.yaml']],
  ['../common/a%20b.yaml', ['C:\\repo\\common\\a b.yaml', 'C:\\repo\\common\\a%20b.yaml']],
  ['D:/schemas/a.yaml', ['D:\\schemas\\a.yaml']],
  ['\\\\host\\share\\a.yaml', []],
])('on Windows, %s is %j', (address, locations) => {
  expect(locationsOf(address, 'C:\\repo\\api\\asyncapi.yaml', win32)).toEqual(locations);
});

it('keeps a remote file from reaching a local one', () => {
  expect(locationsOf('file:///etc/hostname', 'https://example.com/a/b.yaml')).toEqual([]);
  expect(locationsOf('/c.yaml', 'https://example.com/a/b.yaml')).toEqual(['https://example.com/c.yaml']);
});
