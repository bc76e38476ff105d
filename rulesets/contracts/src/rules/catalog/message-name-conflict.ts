import { SchemaComparison } from '@asynclint/asyncapi/contracts';
import { printValue } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import type { Member } from '../../catalog/connections.js';
import { endpointsOf, servicesOf } from '../../catalog/system.js';
import { differingPart } from '../../flows/parts.js';
import { groupBy } from '../../grouping.js';
import { documentThat, payloadRequiring } from '../example-documents.js';

const namesAgree = defineFunction((entries) => {
  const comparison = new SchemaComparison();
  const sent = endpointsOf(servicesOf(entries), 'send').flatMap((endpoint) =>
    endpoint.flow.messages.map((message) => ({ ...endpoint, message })),
  );
  return [...groupBy(sent, ({ message }) => message.name)].flatMap(([name, members]) => {
    const [first, ...later] = members as [Member, ...Member[]];
    const { label } = first.service;
    return later.flatMap(({ service, message }): Problem[] => {
      // Within one document, a name that is used twice is for message-name-unique to report.
      const part = service === first.service ? undefined : differingPart(comparison, first.message, message);
      if (!part) return [];
      const other = part === 'payload' ? 'a different payload' : 'different headers';
      return [
        {
          message: `${label} sends a message named ${printValue(name)} with ${other}. Share one definition, or rename one.`,
          from: message.value,
          path: ['name'],
          related: [{ message: `${label} defines it here.`, from: first.message.value, path: ['name'] }],
        },
      ];
    });
  });
});

const senders = (first: string, second: string): { documents: Record<string, string> } => ({
  documents: {
    'north.yaml': documentThat('send', { address: 'north.sailings', message: payloadRequiring(first) }),
    'south.yaml': documentThat('send', { address: 'south.sailings', message: payloadRequiring(second) }),
  },
});

export default defineRule({
  description: 'Messages that are sent under one name have one shape.',
  rationale:
    'Receivers, schema registries and generated code pick a schema by the name. Descriptions, examples and the order of keys are no part of the shape.',
  severity: 'warn',
  scope: 'catalog',
  given: '$',
  then: { function: namesAgree },
  examples: { bad: senders('id', 'sailingId'), good: senders('id', 'id') },
});
