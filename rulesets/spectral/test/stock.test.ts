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
  it("runs the user's rules, and says once that the stock rules did not run", async () => {
    const rules = { own, 'operation-tags': 'off', 'info-contact': 'error' } as const;
    expect(await codesWith({ extends: 'spectral:oas', rules })).toEqual(['stock-rules-skipped', 'own']);
  });

  it('says so only if a stock rule for that version is on', async () => {
    const off: RulesetDefinition = { extends: [['spectral:oas', 'off']], formats: ['oas3'] };
    expect(await codesWith({ ...off, rules: { own, 'oas2-schema': true } })).toEqual(['own']);
    const [notice] = await lintWith({ ...off, rules: { own, 'oas3-schema': true } });
    expect(notice).toMatchObject({ code: 'stock-rules-skipped', message: expect.stringContaining('oas3-schema') });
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
  it('takes switches, and says that its rules did not run', async () => {
    const ruleset: RulesetDefinition = { extends: 'spectral:arazzo', rules: { own, 'arazzo-info-summary': 'off' } };
    expect(await codesWith(ruleset, 'arazzo: 1.0.0\ninfo: { title: Booking }')).toEqual(['stock-rules-skipped', 'own']);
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
