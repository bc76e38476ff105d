import { check } from '@asynclint/testing';
import { describe, expect, it } from 'vitest';
import { PRACTICE_RULES } from './marks.js';
import { marksOf, VERSION_2 } from './marks.js';

const BARE = `
channels:
  Odd_key:
    address: Odd/{id}
    parameters: { id: {} }
    messages: { m: { payload: {} } }
operations:
  send: { action: send, channel: { $ref: '#/channels/Odd_key' } }`;

const practiceCodes = async (ruleset: string): Promise<string[]> =>
  (await check(BARE, { ruleset })).map(({ code }) => code).filter((code) => code in PRACTICE_RULES);

describe('the rulesets', () => {
  it('has no error among the good-practice rules', () => {
    expect(Object.values(PRACTICE_RULES).filter(({ severity }) => severity === 'error')).toEqual([]);
  });

  it('leaves documentation to strict, and naming to options', async () => {
    expect(await practiceCodes('asynclint:asyncapi3')).toEqual([]);
    expect((await practiceCodes('asynclint:asyncapi3/strict')).sort()).toEqual([
      ...['channel-description', 'document-servers', 'info-contact', 'info-description', 'info-license'],
      ...['message-content-type', 'message-examples', 'message-headers', 'message-name', 'message-title'],
      ...['operation-description', 'operation-security', 'operation-tags', 'parameter-description'],
    ]);
  });
});

it('documentation counts what traits, defaults and schemas supply', () =>
  marksOf(
    'message-title',
    'message-content-type',
    'message-examples',
    'document-servers',
    'info-contact',
  )(`
info:
  contact: { name: Sales } # <- info-contact
defaultContentType: application/json
components:
  messages:
    a: { traits: [{ title: A }], payload: { examples: [1] } }
    b:
      title: ' ' # <- message-title
      examples: [] # <- message-examples`));

describe('naming', () => {
  it('key-casing takes a style for each map, and a default', () =>
    marksOf('key-casing')(
      `
channels:
  sales_made: # <- key-casing
    messages:
      Sold: { $ref: '#/components/messages/sold' } # <- key-casing
operations:
  sales.send: {}
components:
  messages: { sold: {} }
  schemas:
    Sale: { properties: { unit_price: {} } }
    line: {} # <- key-casing`,
      { default: 'camel', schemas: 'pascal', operations: { type: 'camel', separator: { char: '.' } } },
    ));

  it('key-casing checks properties only when asked', () =>
    marksOf('key-casing')('components: { schemas: { a_b: { properties: { unit_price: {} } } } } # <- key-casing', {
      properties: 'camel',
    }));

  it('takes the channel keys of 2.x as addresses', async () => {
    const document = `${VERSION_2}\nchannels:\n  sales/made: {}`;
    await marksOf('key-casing')(document, { default: 'camel' });
    const options = { notMatch: '/', form: 'a.b' };
    const messages = await marksOf('channel-address-pattern')(`${document} # <- channel-address-pattern`, options);
    expect(messages).toEqual(['The address "sales/made" must have the form a.b.']);
  });

  it.each([
    ['key-casing', { channel: 'camel' }, /channels/],
    ['message-name-casing', { style: 'Pascal' }, /pascal/],
    ['channel-address-pattern', { match: '(' }, /regular expression/i],
  ])('%s refuses wrong options when the ruleset loads', async (code, options, words) => {
    await expect(marksOf(code)('', options)).rejects.toThrow(words);
  });
});
