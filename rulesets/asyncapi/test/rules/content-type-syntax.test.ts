import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { SPEC_RULES } from '../findings.js';

const { marks } = SPEC_RULES;

it.each([
  ['JSON', 'Did you mean "application/json"?'],
  ['application-json', 'Did you mean "application/json"?'],
  ['*/*', 'a range'],
  ['application/*+avro', 'a range'],
  ['text/plain; utf-8', 'malformed parameter'],
  ['text/plain, text/html', 'several'],
])('rejects %s', async (type, advice) => {
  const text = `components: { messages: { a: { contentType: '${type}' } } } # <- content-type-syntax`;
  expect(await marks(text)).toEqual([expect.stringContaining(advice)]);
});

it('reports a value of a shared trait once, in the trait', async () => {
  const messages = await marks(`
components:
  messageTraits:
    common:
      contentType: json # <- content-type-syntax
  messages:
    a: { traits: [{ $ref: '#/components/messageTraits/common' }] }
    b: { traits: [{ $ref: '#/components/messageTraits/common' }] }`);
  expect(messages).toEqual(['"json" is not a media type. Did you mean "application/json"?']);
});

it('works on 2.x', async () => {
  const messages = await marks(`${VERSION_2}
defaultContentType: json # <- content-type-syntax
channels:
  sailings:
    publish:
      message: { contentType: 'application/cloudevents+json; charset=utf-8' }`);
  expect(messages).toEqual(['"json" is not a media type. Did you mean "application/json"?']);
});
