import { expect, it } from 'vitest';
import { fixes, marks, marksIn2 } from './marks.js';

it.each([
  ['$message.headers#/id', '"$message.header#/id"'],
  ['$message.header#id', '"$message.header#/id"'],
  ['$message.payload/trip/id', '"$message.payload#/trip/id"'],
  ['message.body#/id', '"$message.payload#/id"'],
  ['$message.payload.trip.id', '"$message.payload#/trip/id"'],
  ['$message.payload#/a~b', '"$message.payload#/a~0b"'],
  ['tickets.north', undefined],
  ['', undefined],
])('location-syntax rejects "%s", and suggests %s', async (location, meant) => {
  const text = `components: { replyAddresses: { a: { location: "${location}" } } } # <- location-syntax`;
  expect(await marks(text)).toEqual([expect.stringContaining(meant ? `Did you mean ${meant}?` : 'Write it like')]);
  expect(await fixes(text)).toEqual([undefined]);
});

it.each([
  ['JSON', 'Did you mean "application/json"?'],
  ['application-json', 'Did you mean "application/json"?'],
  ['*/*', 'a range'],
  ['application/*+avro', 'a range'],
  ['text/plain; utf-8', 'malformed parameter'],
  ['text/plain, text/html', 'several'],
])('content-type-syntax rejects %s', async (type, advice) => {
  const text = `components: { messages: { a: { contentType: '${type}' } } } # <- content-type-syntax`;
  expect(await marks(text)).toEqual([expect.stringContaining(advice)]);
});

it('reports a value of a shared trait once, in the trait', async () => {
  await marks(`
components:
  messageTraits:
    common:
      contentType: json # <- content-type-syntax
      correlationId: { location: id } # <- location-syntax
  messages:
    a: { traits: [{ $ref: '#/components/messageTraits/common' }] }
    b: { traits: [{ $ref: '#/components/messageTraits/common' }], correlationId: { description: Own., location: $message.header } }`);
});

it('works on 2.x', async () => {
  await marksIn2(`
defaultContentType: json # <- content-type-syntax
channels:
  sailings/{port}:
    parameters:
      port: { location: $message.port } # <- location-syntax
    publish:
      message: { contentType: 'application/cloudevents+json; charset=utf-8' }`);
});
