import { expect, it } from 'vitest';
import { parseFile } from '../src/parse/parse-file.js';

const keys = Array.from({ length: 1000 }, (_, index) => `k${index}: 1`).join(', ');

it.each([
  ['a code fence', '```yaml\na: 1\n```\n', 0, 'Markdown code fence'],
  ['a no-break space', 'a: 1\nb:\u00a0x\nc: 1\n', 1, 'no-break space'],
  [
    'merge keys that copy too much',
    `a: &a { ${keys} }\nb: [${'{ <<: *a },'.repeat(501)}]`,
    1,
    'more than 500,000 entries',
  ],
  ['millions of errors', `a: [${']}'.repeat(5_000_000)}`, 0, 'The YAML here is invalid'],
])('names %s in one fault', async (_, text, line, cause) => {
  const { faults, lines } = await parseFile('a.yaml', text, 'yaml');
  expect(faults).toMatchObject([{ kind: 'fatal', message: expect.stringContaining(cause) }]);
  expect(lines.position(faults[0].span.start).line).toBe(line);
});
