import { it } from 'vitest';
import { bindings } from '../documents.js';
import { STRUCTURE_RULES } from '../findings.js';

const { expectOne } = STRUCTURE_RULES;

it.each([
  [bindings('channel', 'amqp: { is: queue, exchange: {} }'), '"exchange" has no effect', 0],
  [bindings('channel', 'amqp: { is: routingKey, exchange: {}, queue: {} }'), '"queue" has no effect', 1],
  [bindings('channel', 'amqp: { queue: {} }'), 'defaults to "routingKey"', 1],
  [bindings('channel', 'ibmmq: { destinationType: queue }'), 'requires "queue"', 0],
  [bindings('channel', 'ibmmq: { topic: {}, queue: { objectName: a } }'), '"queue" may not be given', 0],
  [bindings('message', 'ibmmq: { type: jms, headers: a }'), 'only when "type" is "binary"', 0],
])('reports once: %s', async (text, words, severity) => {
  await expectOne(text, words, severity);
});
