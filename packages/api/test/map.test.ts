import { ROOT, project } from '@asynclint/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { format, formatMap, lint, map } from '../src/index.js';

const SYSTEM = { cwd: join(ROOT, 'examples/system') };

const sending = (title, address, name) =>
  JSON.stringify({
    asyncapi: '3.0.0',
    info: { title, version: '1' },
    channels: { c: { address, messages: { m: { name } } } },
    operations: { o: { action: 'send', channel: { $ref: '#/channels/c' } } },
  });

it('says who sends what to whom, and marks mismatches and loose ends', async () => {
  const { applications, addresses, flows } = await map('services', SYSTEM);
  const names = new Map([...applications, ...addresses].map((node) => [node.id, node.title ?? node.address]));
  const kinds = ({ marks }) => marks.map(({ kind }) => ` ${kind}`).join('');
  expect(
    flows.map((flow) => `${names.get(flow.application)} ${flow.action} ${names.get(flow.address)}${kinds(flow)}`),
  ).toEqual([
    'Ferry terminal send ferry.delay',
    'Ferry terminal send ferry.sailings',
    'Departure board receive ferry.sailings mismatch',
    'Departure board receive ferry.delays',
    'Departure board receive weather.wind',
  ]);
  expect(addresses.map(kinds)).toEqual([' no-receiver', '', ' no-sender', '']);
});

it('is what the README shows', async () => {
  expect(formatMap(await map('services', SYSTEM), 'svg')).toBe(readFileSync(join(ROOT, 'docs/map.svg'), 'utf8'));
});

it('keeps the text of a document text in each format', async () => {
  const attack = '"];\n<script>x</script> %%{init}%% \\N';
  const drawn = await map({ text: sending(attack, attack, attack) }, { ruleset: 'asynclint:catalog' });
  expect(formatMap(drawn, 'svg')).not.toContain('<script');
  expect(formatMap(drawn, 'mermaid')).not.toMatch(/<script|%%|"\];/);
  expect(formatMap(drawn, 'dot').replace(/"(?:[^"\\\n]|\\.)*"/g, '')).not.toMatch(/script|"/);
});

it('draws a document that cannot be read, and says so', async () => {
  const folder = project({ 'a.json': sending('A', 'hives', 'M'), 'b.yaml': 'asyncapi: 3.0.0\ninfo: [' });
  const { stdout, stderr } = await folder.run(['map']);
  expect(stdout).toContain('b.yaml');
  expect(stderr).toMatch(/b\.yaml .* cannot be parsed/);
});

it('writes the format that the file is named for, but not over a document', async () => {
  const folder = project({ 'a.json': sending('A', 'hives', 'M') });
  await folder.run(['map', '--output', 'map.dot']);
  expect(folder.read('map.dot')).toMatch(/^digraph/);
  expect((await folder.run(['map', '--output', 'a.json'])).status).toBe(2);
});

it('says that a catalog has linked nothing, in place of "No problems"', async () => {
  const result = await lint({ text: sending('A', 'hives', 'M') }, { ruleset: 'asynclint:catalog' });
  expect(format(result)).toMatch(/^Not everything could be checked[^]*The catalog linked nothing/);
});
