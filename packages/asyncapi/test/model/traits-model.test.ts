import { defineFunction } from '@asynclint/engine';
import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';
import type { Model } from '../../src/model/model.js';
import { modelOf } from '../../src/model/models.js';
import { WalkedModel } from '../../src/model/walked-model.js';

const KINDS = ['Channel', 'Operation', 'Message', 'CorrelationId', 'Tag', 'Schema'] as const;

const summary = (model: Model) => ({
  sites: KINDS.flatMap((kind) => model.sites(kind).map(({ key, owner }) => `${kind} ${owner?.key}/${key}`)),
  invalid: model.invalidEntries.all.map(({ key }) => key),
});

const document = ({ id = 'correlationIds/id', channel = "{ $ref: '#/channels/c' }", item = 'schemas/S' }) => `
channels:
  c: { messages: { m: { $ref: '#/components/messages/m' } } }
operations:
  o: { action: send, channel: ${channel} }
components:
  correlationIds: { id: { location: $message.header#/id } }
  tags: { t: { name: t } }
  schemas: { S: { type: string } }
  messages:
    m:
      payload: { items: { $ref: '#/components/${item}' } }
      traits: [{ correlationId: { $ref: '#/components/${id}' } }]`;

it.each([
  ['nothing is wrong', {}, []],
  ['a trait lends a wrong reference', { id: 'tags/t' }, ['correlationId', 'correlationId']],
  ['a pointer is no reference', { channel: '{ address: a }' }, ['channel']],
  ['a wrong reference is inside a schema', { item: 'tags/t' }, ['items']],
])(
  'the model with traits is the same with and without the tests of the resolved one, if %s',
  async (_, change, keys) => {
    const seen: ReturnType<typeof summary>[] = [];
    const look = defineFunction((root, _options, { view }) => {
      modelOf(root);
      seen.push(summary(modelOf(view('traits'))), summary(new WalkedModel(view('traits'))));
      return undefined;
    });
    await check(document(change), { ruleset: { rules: { look: { given: '$', then: { function: look } } } } });
    expect(seen[0]).toEqual(seen[1]);
    expect(seen[0]?.invalid).toEqual(keys);
  },
);
