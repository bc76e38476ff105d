import { check } from '@asynclint/testing';
import { expect, it } from 'vitest';

it('warns of plain text, and informs of TLS that is not declared', async () => {
  const document = `
servers:
  prod: { host: example.com, protocol: MQTT }
  prod-port: { host: 'example.com:8883', protocol: mqtt }
  prod-scheme: { host: example.com, protocol: kafka, security: [{ type: plain, description: SASL_SSL }] }
  prod-secure: { host: example.com, protocol: wss }
  prod-sidecar: { host: 'localhost:1883', protocol: mqtt }
  prod-nats: { host: example.com, protocol: nats }
  staging: { host: example.com, protocol: mqtt }`;
  expect(await check(document, { codes: ['production-server-encryption'] })).toMatchObject([
    { line: 3, severity: 1 },
    { line: 4, severity: 2 },
    { line: 5, severity: 2 },
  ]);
});
