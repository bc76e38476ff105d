import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';
import { defaultRules } from '../findings.js';

const { marks } = defaultRules('production-server-security');

async function reasons(key, fields = {}, options) {
  const server = { host: 'broker.example.com', protocol: 'kafka', ...fields };
  const ruleset = {
    extends: 'asynclint:asyncapi3',
    rules: options ? { 'production-server-security': { options } } : {},
  };
  const findings = await check(`servers: ${JSON.stringify({ [key]: server })}`, {
    ruleset,
    codes: ['production-server-security'],
  });
  return findings.map(({ message }) => /because (.*)\. List/.exec(message)[1]);
}

it.each([
  ['PROD', {}, 'its key is "PROD"'],
  ['kafka_prd2', {}, 'its key is "kafka_prd2"'],
  ['EULiveBroker', {}, 'its key is "EULiveBroker"'],
  ['production', { host: 'localhost:9092', security: [] }, 'its key is "production"'],
  ['main', { tags: [{ name: 'env:production' }] }, 'it has the tag "env:production"'],
  ['main', { host: 'mq-prod.example.test:5671' }, 'its host is "mq-prod.example.test:5671"'],
  ['main', { host: '{env}.example.com', variables: { env: { default: 'prod' } } }, 'its host is "{env}.example.com"'],
  ['main', { host: 'me:secret@prod.example.com?key=secret' }, 'its host is "prod.example.com"'],
  ['main', { host: 'kafka.prod:9092' }, 'its host is "kafka.prod:9092"'],
  ['main', { host: 'prod.integration-hub.com' }, 'its host is "prod.integration-hub.com"'],
  ['main', { tags: [{ name: 'stage:production' }] }, 'it has the tag "stage:production"'],
  ['production', { tags: [{ name: 'team:integration' }] }, 'its key is "production"'],
  ['main', { description: 'No anonymous access. Production broker.' }, 'its description says so'],
  ['main', { description: 'Not for testing: production only.' }, 'its description says so'],
  ['main', { title: 'Live cluster' }, 'its title says so'],
  ['main', { description: 'The production broker. Do not test here.' }, 'its description says so'],
])('counts %s %j', async (key, fields, reason) => {
  expect(await reasons(key, fields)).toEqual([reason]);
});

it.each([
  ['product', {}],
  ['producer', { host: 'delivery.example.com' }],
  ['pre-prod', { description: 'Production data.' }],
  ['nonProd', {}],
  ['preprod', { host: 'prod.example.com' }],
  ['main', { host: 'non-prod.example.com' }],
  ['main', { host: 'example.live' }],
  ['main', { host: 'staging.live-scores.com' }],
  ['main', { host: 'pre.prod.example.com' }],
  ['main', { host: 'prod-test.example.com' }],
  ['production', { tags: [{ name: 'stage:dev' }] }],
  ['main', { description: "Don't use this in production." }],
  ['main', { description: 'Staging broker. Production is elsewhere.' }],
  ['main', { description: 'Messages have a time-to-live of one day.' }],
  ['main', { description: 'Not for production use.' }],
  ['staging', { tags: [{ name: 'env:production' }] }],
  ['production', { tags: [{ name: 'env:staging' }] }],
  ['production', { security: [{ type: 'X509' }] }],
])('does not count %s %j', async (key, fields) => {
  expect(await reasons(key, fields)).toEqual([]);
});

it('takes other words, and unmarked servers', async () => {
  expect(await reasons('mainnet', {}, { productionWords: ['mainnet'] })).toEqual(['its key is "mainnet"']);
  expect(await reasons('prod', {}, { productionWords: ['mainnet'] })).toEqual([]);
  expect(await reasons('main', {}, { unmarkedIsProduction: true })).toEqual([
    'nothing marks it as another environment',
  ]);
  expect(await reasons('dev', {}, { unmarkedIsProduction: true })).toEqual([]);
});

it('takes an empty security as blank', async () => {
  const messages = await marks(`
servers:
  prod:
    security: # <- production-server-security`);
  expect(messages).toEqual([
    'Server "prod" has no security, and counts as production because its key is "prod". List a scheme under "security". If it is public on purpose, give it "x-lint-ignore: production-server-security".',
  ]);
});

it.each([
  ['localhost:1883', 1],
  ['127.0.0.1', 1],
  ['[::1]:9092', 1],
  ['broker.localhost', 1],
  ['{name}:1883', 1],
  ['localhost:9092,localhost:9093', 1],
  ['localhost:9092,broker.example.com:9092', 0],
  ['localhost.example.com', 0],
  ['localhost:secret@broker.example.com', 0],
])('gives a server at %s the severity %i', async (host, severity) => {
  const text = `servers: { production: { host: '${host}', variables: { name: { default: localhost } } } }`;
  expect(await check(text, { codes: ['production-server-security'] })).toMatchObject([{ severity }]);
});

it('accepts the ignore that its message names', async () => {
  const text = 'servers: { production: { host: a.example.com, x-lint-ignore: production-server-security } }';
  expect(await check(text, { codes: ['production-server-security', 'unused-ignore', 'invalid-ignore'] })).toEqual([]);
});
