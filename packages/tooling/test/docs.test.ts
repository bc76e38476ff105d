import { ROOT, project } from '@asynclint/testing';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { rulePages } from '../src/rule-pages.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

it('the rule pages are current (run "npm run docs")', async () => {
  const written = readdirSync(join(ROOT, 'docs/rules')).map((name) => [name, read(`docs/rules/${name}`)]);
  expect(Object.fromEntries(written)).toEqual(Object.fromEntries(await rulePages()));
});

it('the README shows what the command prints', async () => {
  const name = 'examples/faulty/asyncapi.yaml';
  const { stdout } = await project({ [name]: read(name) }).run(['lint', name]);
  expect(read('README.md')).toContain(stdout);
});

it('the page on the command has every flag', async () => {
  const { stdout } = await project().run(['lint', '--help']);
  const page = read('docs/command.md');
  expect(stdout.match(/--[a-z][\w-]+/g).filter((flag) => !page.includes(flag))).toEqual([]);
});

it('links between pages lead somewhere', () => {
  const pages = [
    'README.md',
    'CONTRIBUTING.md',
    ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
  ];
  const links = pages
    .filter((page) => page.endsWith('.md'))
    .flatMap((page) =>
      [
        ...read(page)
          .replace(/```.*?```/gs, '')
          .matchAll(/\]\(([\w./-]+)(?:#[\w-]*)?\)/g),
      ].map(([, target]) => join(dirname(page), target)),
    );
  expect(links.length).toBeGreaterThan(50);
  expect(links.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});
