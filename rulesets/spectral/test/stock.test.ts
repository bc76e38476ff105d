import { check } from '@asynclint/testing';
import type { RulesetDefinition } from '@asynclint/engine';
import { describe, expect, it } from 'vitest';

const OPENAPI = `openapi: 3.1.0
info: { title: Ferries, version: 1.0.0 }
security: [login: []]
paths:
  /sailings:
    parameters: []
    get:
      responses:
        '200':
          links: { next: {} }
          content: { application/json: { schema: { type: [array, 'null'], items: { type: array } } } }
components:
  responses:
    gone: {}`;

async function lintWith(ruleset: RulesetDefinition, text = OPENAPI): ReturnType<typeof check> {
  return check({ 'api.yaml': text }, { documents: ['api.yaml'], ruleset });
}

const codesWith = async (ruleset: RulesetDefinition, text?: string): Promise<string[]> =>
  (await lintWith(ruleset, text)).map(({ code }) => code);

const own = { given: '$.info', then: { field: 'x-owner', function: 'truthy' } };

describe('spectral:oas', () => {
  const PLAIN = 'openapi: 3.0.3\ninfo: { title: Ferries }\npaths: {}';
  const RECOMMENDED = ['oas3-api-servers', 'info-contact', 'info-description', 'oas3-schema'];

  it("runs the stock rules beside the user's own", async () => {
    expect(await codesWith({ extends: 'spectral:oas', rules: { own } }, PLAIN)).toEqual([...RECOMMENDED, 'own']);
  });

  it.each([
    ['recommended', RECOMMENDED],
    ['all', [...RECOMMENDED, 'info-license', 'license-url', 'openapi-tags']],
    ['off', []],
  ] as const)('can be extended with %s', async (mode, codes) => {
    expect((await codesWith({ extends: [['spectral:oas', mode]] }, PLAIN)).sort()).toEqual([...codes].sort());
  });

  it('takes severities and overrides by name', async () => {
    const ruleset: RulesetDefinition = {
      extends: [['spectral:oas', 'off']],
      rules: { 'oas3-schema': true, 'info-contact': 'error', 'info-description': true, 'info-license': true },
      overrides: [
        { files: ['api.yaml'], rules: { 'info-license': 'hint' } },
        { files: ['api.yaml#/info'], rules: { 'info-description': 'off' } },
      ],
    };
    const findings = await lintWith(ruleset, PLAIN);
    expect(findings.map(({ code, severity }) => `${code} ${severity}`)).toEqual([
      'info-contact 0',
      'info-license 3',
      'oas3-schema 0',
    ]);
  });

  it.each([
    ["swagger: '2.0'", 'oas2-schema'],
    ['openapi: 3.0.3', 'oas3-schema'],
    ['openapi: 3.1.0', 'oas3-schema'],
    ['openapi: 3.2.0', 'oas3-schema'],
  ])('checks the structure of %s', async (version, code) => {
    const ruleset: RulesetDefinition = {
      extends: [['spectral:oas', 'off']],
      rules: { 'oas2-schema': true, 'oas3-schema': true },
    };
    const text = `${version}\ninfo: { title: Ferries, version: '1' }\npaths:\n  /a:\n    parameters:\n`;
    expect(await lintWith(ruleset, `${text}      []`)).toEqual([]);
    const parameter = version.includes("2.0'") ? 'type: string' : 'schema: {}';
    const findings = await lintWith(ruleset, `${text}      - { name: a, in: qeury, ${parameter} }`);
    expect(findings).toContainEqual(expect.objectContaining({ code, line: 6, severity: 0 }));
  });

  it('names the value that was meant', async () => {
    const text = `${PLAIN}\ncomponents: { schemas: { a: { type: strng } } }`;
    const messages = (await lintWith({ extends: 'spectral:oas' }, text)).map(({ message }) => message);
    expect(messages).toContainEqual(expect.stringContaining('Did you mean "string"?'));
  });

  it('runs a redefined rule, for the formats of the stock rule', async () => {
    const rules = { 'oas3-api-servers': own, 'oas2-api-host': own };
    expect(await codesWith({ extends: [['spectral:oas', 'off']], rules })).toEqual(['oas3-api-servers']);
  });

  it.each([
    ['#PathItem', ['/sailings']],
    ['#OperationObject', ['get']],
    ['#SecurityRequirementObject', ['0']],
    ['#ResponseObject', ['200', 'gone']],
    ['#LinkObject', ['next']],
    ['#ArrayProperties', ['schema', 'items']],
  ])('lends its alias %s', async (given, keys) => {
    const rules = { all: { given, formats: ['oas3'], then: { function: 'undefined' } } };
    const findings = await lintWith({ extends: [['spectral:oas', 'off']], rules });
    expect(findings.map(({ path }) => path.at(-1))).toEqual(keys);
  });
});

describe('spectral:arazzo', () => {
  it('runs its rules, and takes switches', async () => {
    const text = `arazzo: 1.0.0
info: { title: Booking, version: '1', description: Books a ferry }
sourceDescriptions: [{ name: ferries, url: ferries.yaml, type: openapi }]
workflows:
  - workflowId: book
    summary: Book
    description: Book
    steps:
      - { stepId: find, description: Find, operationPath: search }
      - { stepId: pay, description: Pay, operationId: pay, colour: red }`;
    const findings = await lintWith(
      { extends: 'spectral:arazzo', rules: { 'arazzo-info-summary': 'off', 'arazzo-step-operationPath': 'off' } },
      text,
    );
    expect(findings.map(({ line, code }) => `${line} ${code}`).sort()).toEqual([
      '10 arazzo-document-schema',
      '9 arazzo-step-validation',
    ]);
  });
});

it('neither does anything to an AsyncAPI document', async () => {
  const ruleset: RulesetDefinition = {
    extends: [
      ['spectral:oas', 'all'],
      ['spectral:arazzo', 'all'],
    ],
    rules: { own: { ...own, formats: ['aas3'] } },
  };
  expect(await codesWith(ruleset, 'asyncapi: 3.0.0\ninfo: { title: Ferries }')).toEqual(['own']);
});
