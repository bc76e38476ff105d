import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';

const count = async (description: string): Promise<number> => {
  const document = `components: { schemas: { A: { description: ${JSON.stringify(description)} } } }`;
  return (await check(document, { codes: ['markdown-script'] })).length;
};

it.each([
  'A <SCRIPT src=x></SCRIPT>',
  '<img alt=">" src=x onerror=run()>',
  '[map](javascript:run())',
  '<a href="javascript:run()">map</a>',
  'One ` tick, then <script>run()</script>',
  '<div>\n`<script>run()</script>`\n</div>',
  '```\ncode\n```\n<script>run()</script>',
  '- item\n\n    <script>run()</script>',
])('reports %j', async (text) => expect(await count(text)).toBe(1));

it.each([
  'Load it with `<script>` or ``a ` <script>``.',
  '```html\n<script>run()</script>\n```',
  'Text\n\n    <script>run()</script>',
  'In JavaScript: set online=true where a <b and <b>bold</b>.',
  'A List<script_id> or \\<script>.',
])('accepts %j', async (text) => expect(await count(text)).toBe(0));

it.each([
  ['a code block in a list', '1. Embed:\n\n    ```html\n    <script src="a.js"></script>\n\n    <p></p>\n    ```', 0],
  ['a code block in a quotation', '> ```\n> <script></script>\n> ```', 0],
  ['HTML in a list', '1. Embed:\n\n    <script src="a.js"></script>', 1],
  ['HTML after a list that ends a code block', '- ```\n  code\n\n<script></script>', 1],
])('reads %s as CommonMark does', async (_, description, count) => {
  const text = `channels: { a: { description: ${JSON.stringify(description)} } }`;
  expect(await check(text, { codes: ['markdown-script'] })).toHaveLength(count);
});

it('does not parse lists that nest without end, and reports their script', async () => {
  const text = `channels: { a: { description: '${'- '.repeat(9000)}\`<script>\`' } }`;
  expect(await check(text, { codes: ['markdown-script'] })).toHaveLength(1);
});
