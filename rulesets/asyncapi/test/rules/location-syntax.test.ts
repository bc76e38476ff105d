import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { SPEC_RULES } from '../findings.js';

const { fixes, marks } = SPEC_RULES;

it.each([
  ['$message.headers#/id', '"$message.header#/id"'],
  ['$message.header#id', '"$message.header#/id"'],
  ['$message.payload/trip/id', '"$message.payload#/trip/id"'],
  ['message.body#/id', '"$message.payload#/id"'],
  ['$message.payload.trip.id', '"$message.payload#/trip/id"'],
  ['$message.payload#/a~b', '"$message.payload#/a~0b"'],
  ['tickets.north', undefined],
  ['', undefined],
])('rejects "%s", and suggests %s', async (location, meant) => {
  const text = `components: { replyAddresses: { a: { location: "${location}" } } } # <- location-syntax`;
  expect(await marks(text)).toEqual([expect.stringContaining(meant ? `Did you mean ${meant}?` : 'Write it like')]);
  expect(await fixes(text)).toEqual([undefined]);
});

it('reports a value of a shared trait once, in the trait', async () => {
  const messages = await marks(`
components:
  messageTraits:
    common:
      correlationId: { location: id } # <- location-syntax
  messages:
    a: { traits: [{ $ref: '#/components/messageTraits/common' }] }
    b: { traits: [{ $ref: '#/components/messageTraits/common' }], correlationId: { description: Own., location: $message.header } }`);
  expect(messages).toEqual([
    '"id" is not a runtime expression: it must start with $message.header or $message.payload. Write it like "$message.header#/name".',
  ]);
});

it('works on 2.x', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  sailings/{port}:
    parameters:
      port: { location: $message.port } # <- location-syntax`);
  expect(messages).toEqual([
    '"$message.port" is not a runtime expression: it must start with $message.header or $message.payload. Write it like "$message.header#/name".',
  ]);
});
