import { expect, it } from 'vitest';
import { parseMediaType } from '../../src/index.js';

it('reads every part of a media type', () => {
  expect(parseMediaType('Application/CloudEvents+JSON ; Charset=UTF-8;note="a; \\"b\\"";')).toEqual({
    type: 'application',
    subtype: 'cloudevents+json',
    essence: 'application/cloudevents+json',
    suffix: 'json',
    parameters: new Map([
      ['charset', 'UTF-8'],
      ['note', 'a; "b"'],
    ]),
  });
});

it.each(['avro/binary', 'text/*', 'application/ld+json;profile=https://example.com/a'])('accepts %s', (text) => {
  expect(parseMediaType(text)).toBeDefined();
});

it.each(['', 'json', 'text/', 'a/b/c', 'text/xml, text/html', 'text/xml; utf-8', 'text/xml;a="b', null])(
  'rejects %j',
  (text) => {
    expect(parseMediaType(text)).toBeUndefined();
  },
);
