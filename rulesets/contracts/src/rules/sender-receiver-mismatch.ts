import { SchemaComparison, capitalize, defineFunction, defineRule, schemaOf } from '@asynclint/rules';
import type { Incompatibility, Problem } from '@asynclint/rules';
import { ADDRESS_MAP_SCHEMA } from '../checks/catalog/address-map.js';
import { connectionsIn, type Connection } from '../checks/catalog/connections.js';
import { servicesOf, type Member } from '../checks/catalog/system.js';
import { PARTS } from '../checks/flows/parts.js';
import { keywordPlace, pointerTo } from '../checks/places.js';
import { documentThat, payloadRequiring } from '../example-documents.js';

function problemWith({ writer, reader, certain }: Incompatibility, [first, ...rest]: Connection['senders']): Problem {
  const { label } = first.service;
  const others = new Map(rest.map((member) => [member.service, member]));
  others.delete(first.service);
  const senders = others.size === 0 ? `${label} sends` : `${label} and ${others.size} more send`;
  const advice = certain ? 'Accept that here, or have the sender change it.' : 'Check by hand that the two agree.';
  const alsoAt = ({ service, message }: Member): NonNullable<Problem['related']>[number] => ({
    message: `${service.label} sends the same shape.`,
    from: message.value,
  });
  return {
    ...pointerTo(reader),
    message: `${capitalize(reader.subject)} is ${reader.says} here, but ${writer.says} in what ${senders}. ${advice}`,
    severity: certain ? 'error' : 'warn',
    related: [
      { ...pointerTo(writer), message: `For ${label} it is ${writer.says}.` },
      ...[...others.values()].map(alsoAt),
    ],
  };
}

const OPTIONS_SCHEMA = { type: 'object', properties: { addressMap: ADDRESS_MAP_SCHEMA }, additionalProperties: false };

const receiversCanRead = defineFunction((entries) => {
  const comparison = new SchemaComparison();
  const problems = new Map<string, Problem>();
  for (const { senders, receiver } of connectionsIn(servicesOf(entries), comparison)) {
    const [{ message, service }] = senders;
    for (const part of PARTS) {
      const [writer, reader] = [schemaOf(message.value, part), schemaOf(receiver.message.value, part)];
      for (const found of comparison.newIncompatibilities(writer, reader)) {
        const key = JSON.stringify([keywordPlace(found.reader), service.file, found.kind, found.detail, found.certain]);
        if (!problems.has(key)) problems.set(key, problemWith(found, senders));
      }
    }
  }
  return [...problems.values()];
}, OPTIONS_SCHEMA);

const system = (sent: string[], needed: string[]): { documents: Record<string, string> } => ({
  documents: {
    'quay.yaml': documentThat('send', { message: payloadRequiring(...sent) }),
    'board.yaml': documentThat('receive', { message: payloadRequiring(...needed) }),
  },
});

export default defineRule({
  description: 'A receiver can read every message that the senders on its channel may send.',
  rationale:
    'Each document can be valid while the two disagree, and that shows only in production. Payloads and headers are compared. What cannot be decided, such as two different patterns, is a warning.',
  severity: 'error',
  scope: 'catalog',
  given: '$',
  then: { function: receiversCanRead, functionOptions: { addressMap: {} } },
  examples: { bad: system(['id'], ['id', 'quay']), good: system(['id', 'quay'], ['id']) },
});
