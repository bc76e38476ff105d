import { lint } from '@asynclint/api';
import { HEADER, project } from '@asynclint/testing';
import { expect, it } from 'vitest';
import { SAMPLE } from '../src/warm-up.js';

const SMALL = `${HEADER}channels:\n  sailings: { adress: sailings }\n`;
const LARGE = `${SMALL}${'# A comment that makes the file large.\n'.repeat(30_000)}`;

it('warms up on a sample whose only fault is the intended one', async () => {
  const { findings } = await lint({ text: SAMPLE }, { ruleset: 'asynclint:asyncapi3', baseline: false });
  expect(findings.map(({ code }) => code)).toEqual(['operation-summary']);
});

it('reports on a large file as on a small one, with no trace of the warm-up', async () => {
  const configuration = `extends: asynclint:asyncapi3
functions: [count]
rules:
  counted: { given: $, then: { function: count } }
overrides:
  - files: [sample.yaml]
    rules: { operation-summary: error }`;
  const runOn = async (text) => {
    const made = project({
      'api.yaml': text,
      '.asynclintrc.yaml': configuration,
      'functions/count.js': 'let calls = 0; export default () => [{ message: `Call ${++calls}, gc ${typeof gc}` }];',
    });
    const { status, stdout, stderr } = await made.run(['lint', '--format', 'text', '--verbose', 'api.yaml']);
    return { status, said: (stdout + stderr).replaceAll(made.folder, '') };
  };
  const [small, large] = [await runOn(SMALL), await runOn(LARGE)];
  expect(small.said).toContain('Call 1, gc undefined');
  expect(small.said).toContain('adress');
  expect(large).toEqual(small);
});
