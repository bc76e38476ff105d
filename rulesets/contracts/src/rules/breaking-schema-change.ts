import { capitalize, defineRule, schemaOf, type Incompatibility, type Problem } from '@asynclint/rules';
import { breaking } from '../checks/change/breaking.js';
import type { Direction } from '../checks/flows/flow.js';
import { PARTS } from '../checks/flows/parts.js';
import { keywordPlace, pointerTo } from '../checks/places.js';
import { documentThat, payloadRequiring } from '../example-documents.js';

function problemWith({ writer, reader, kind, certain }: Incompatibility, direction: Direction): Problem {
  const isSent = direction === 'send';
  const [earlier, present] = isSent ? [reader, writer] : [writer, reader];
  const change = `${capitalize(present.subject)} was ${earlier.says} and is now ${present.says}`;
  const at = pointerTo(present);
  if (!certain) {
    const doubt = isSent ? 'receivers can still read what is sent' : 'what others send is still accepted';
    return { ...at, severity: 'warn', message: `${change}. Check by hand that ${doubt}.` };
  }
  if (isSent && kind === 'enum-value') {
    return { ...at, severity: 'warn', message: `${change}. Check that receivers cope with a value they do not know.` };
  }
  return {
    ...at,
    message: `${change}, so ${isSent ? 'receivers may fail on what is sent' : 'what others send may be refused'}.`,
  };
}

const schemasStayCompatible = breaking(({ flows, comparison }) => {
  const problems = new Map<string, Problem>();
  for (const { after, messages } of flows) {
    const isSent = after.direction === 'send';
    for (const [earlier, present] of messages) {
      for (const part of PARTS) {
        const [old, now] = [schemaOf(earlier.value, part), schemaOf(present.value, part)];
        for (const found of comparison.newIncompatibilities(isSent ? now : old, isSent ? old : now)) {
          // A schema that is both sent and received can break both ways by one edit. The graver finding stays.
          const key = JSON.stringify([keywordPlace(isSent ? found.writer : found.reader), found.detail]);
          const [known, problem] = [problems.get(key), problemWith(found, after.direction)];
          if (!known || (known.severity && !problem.severity)) problems.set(key, problem);
        }
      }
    }
  }
  return [...problems.values()];
});

const sending = (...required: string[]): string => documentThat('send', { message: payloadRequiring(...required) });

export default defineRule({
  description: 'What an application sends promises no less than before, and what it receives accepts no less.',
  rationale:
    'Others were built on the earlier payload and headers. A new enum value in a sent message is a warning, and so is a change that cannot be decided, such as a new pattern.',
  severity: 'error',
  scope: 'change',
  given: '$',
  then: { function: schemasStayCompatible },
  examples: {
    bad: { before: sending('id', 'quay'), after: sending('id') },
    good: { before: sending('id'), after: sending('id', 'quay') },
  },
});
