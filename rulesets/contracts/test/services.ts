import { check } from '@asynclint/testing';
import { CATALOG } from './documents.js';

export const kilos = (type = 'integer') => ({ type: 'object', required: ['kilos'], properties: { kilos: { type } } });

/** A document with one channel and one operation for each use. */
export function service(title: string, uses: object[], rest: object = {}): string {
  const channels = {};
  const operations = {};
  for (const [index, use] of uses.entries()) {
    const { action, address = 'hives', messages = { weighed: { payload: kilos() } }, operation, ...channel } = use;
    channels[`c${index}`] = { address, messages, ...channel };
    if (action) operations[`o${index}`] = { action, channel: { $ref: `#/channels/c${index}` }, ...operation };
  }
  return JSON.stringify(
    { asyncapi: '3.0.0', info: { title, version: '1.0.0' }, channels, operations, ...rest },
    null,
    1,
  );
}

export const on = (protocol: string, fields: object = {}) => ({
  servers: { main: { host: 'example.com', protocol, ...fields } },
});

export const filesOf = (...documents: string[]) =>
  Object.fromEntries(documents.map((text, index) => [`s${index}/asyncapi.yaml`, text]));

export const catalogFindings = (documents: string[], rules = {}) =>
  check(filesOf(...documents), { ruleset: { extends: [CATALOG.ruleset], rules } });
