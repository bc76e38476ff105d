import { it } from 'vitest';
import { bindings, component } from './documents.js';
import { defaultRules } from './findings.js';

const server = (fields: string): string => `servers: { a: { protocol: wss, ${fields} } }`;

it.each([
  [
    'channel-address',
    `${server('host: h')}\nchannels: { a: { address: /feed, parameters: { token: {} } } }`,
    'belongs in "bindings.ws.query"',
    0,
  ],
  ['channel-address', `channels: { a: { address: '/feed?token={token}' } }`, '"bindings.ws.query"', 0],
  ['channel-address', `channels: { a: { address: '\${topic}' } }`, 'a placeholder of your build', 0],
  ['server-variable', server(`host: h, pathname: '/feed?token={token}'`), 'belongs in "bindings.ws.query"', 1],
  ['server-variable', server(`host: '{{env}}.example.com'`), 'a template that was not rendered', 1],
  ['parser', 'servers:\n  a:\n    host: {{ host }} # <-\n', 'a template that was not rendered', 0],
  [
    'binding-',
    bindings('channel', 'ibmmq: { type: queue, queue: { objectName: A } }'),
    'is a value of "destinationType"',
    0,
  ],
  [
    'binding-',
    bindings('message', 'ibmmq: { type: queue }'),
    'write "destinationType: queue" in the bindings of the channel',
    0,
  ],
  ['schema-', component('messages', '{ payload: { $schema: ./x.json } }'), 'write "$ref"', 0],
  ['invalid-ref', component('schemas', `{ $ref: '<REGISTRY>/subjects/a' }`), 'starts with a placeholder', 0],
  ['document-', component('messages', '{ examples: [{ first: { payload: {} } }] }'), 'Write "first" as its "name"', 0],
])('gives advice that can be followed for %s in %s', async (code, text, advice, severity) => {
  await defaultRules(code).expectOne(text, advice, severity);
});
