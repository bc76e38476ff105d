import { expect, it } from 'vitest';
import { VERSION_2 } from '../documents.js';
import { defaultRules } from '../findings.js';

const { marks } = defaultRules('operation-id-unique');

it('reports a repeated id where it is written, also in a trait', async () => {
  const messages = await marks(`${VERSION_2}
channels:
  a:
    subscribe:
      operationId: open
  b:
    subscribe:
      operationId: overridden
      traits:
        - operationId: open # <- operation-id-unique
  c:
    publish:
      operationId: Open
components:
  channels:
    unused:
      publish:
        operationId: open`);
  expect(messages).toEqual([
    'The operationId "open" is also used by the subscribe operation of "a". Rename one of them.',
  ]);
});

it('counts a channel item once for each channel that refers to it', async () => {
  const [message] = await marks(`${VERSION_2}
channels:
  a: { $ref: '#/components/channels/shared' }
  b: { $ref: '#/components/channels/shared' }
components:
  channels:
    shared:
      publish:
        operationId: open # <- operation-id-unique`);
  expect(message).toContain('shares this definition');
});
