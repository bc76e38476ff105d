import { HEADER, project } from '@asynclint/testing';
import { rmSync } from 'node:fs';
import { expect, it } from 'vitest';
import { sender } from './scripts.js';

const service = (action: string, payload: string, address = 'sailings'): string => `${HEADER}
channels:
  c:
    address: ${address}
    messages:
      m: { name: Departed, payload: ${payload} }
operations:
  o: { action: ${action}, channel: { $ref: '#/channels/c' } }`;

const breaking = ({ findings }) => findings.filter(({ code }) => code.startsWith('breaking-'));

it('compares with each earlier version, and names it', async () => {
  const made = project({ 'api.json': sender('a', 'b') }).commit();
  made.git('tag', 'v1');
  made
    .write({ 'api.json': sender('b', 'c') })
    .commit()
    .git('tag', 'v2');
  const run = await made.write({ 'api.json': sender('d') }).lint(['--against', 'v1', '--against', 'v2']);
  const versionsOf = ({ related }) => related.map(({ message }) => /v\d/.exec(message)[0]).join();
  expect(breaking(run).map(versionsOf)).toEqual(['v1', 'v1,v2', 'v2']);
  expect(run.stderr).toMatch(/Compared 1 document with v1 .*\nCompared 1 document with v2 /);
});

it('shows the earlier text from its commit, and keeps it from services that have only the present one', async () => {
  const made = project({ 'api.yaml': service('send', '{ type: string }') }).commit();
  const commit = made.git('rev-parse', 'HEAD').slice(0, 7);
  made.write({ 'api.yaml': `# New.\n${service('send', '{ type: number }')}` });
  const report = async (format) =>
    (await made.run(['--against', 'HEAD', '--only', 'breaking-schema-change', '-f', format])).stdout;
  expect(JSON.parse(await report('json'))[0].related).toMatchObject([
    { source: made.path('api.yaml'), revision: commit },
  ]);
  expect(await report('stylish')).toContain(`${commit}:api.yaml:10:`);
  expect(await report('pretty')).toMatch(/\n +10 \| .*type: string/);
  expect(await report('sarif')).not.toContain('relatedLocations');
});

it.each([
  ['is deleted', (made) => rmSync(made.path('quay.yaml'))],
  ['moves to another address', (made) => made.write({ 'quay.yaml': service('send', '{}', 'elsewhere') })],
])(
  'with --changed-since, reports a receiver whose only sender %s, and not one that never had any',
  async (_, change) => {
    const made = project({
      '.asynclintrc.yaml': 'extends: asynclint:catalog',
      'quay.yaml': service('send', '{}'),
      'board.yaml': service('receive', '{}'),
      'lonely.yaml': service('receive', '{}', 'weather'),
    }).commit();
    change(made);
    expect(await made.lint(['--changed-since', 'HEAD', '-F', 'warn'])).toMatchObject({
      status: 1,
      found: ['board.yaml:8 receiver-without-sender'],
    });
  },
);

it('refuses a setting that it does not know', async () => {
  const run = await project({ 'a.yaml': HEADER }).run(['--compatibility', 'both']);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('direction, backward, forward, full') });
});
