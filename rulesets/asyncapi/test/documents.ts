import { readFileSync } from 'node:fs';
import { entryOf, isContainer, setEntry, type Container, type Path } from '@asynclint/document';
import { parse } from 'yaml';

export const AVRO = 'application/vnd.apache.avro;version=1.9.0';
export const DRAFT_07 = 'application/schema+json;version=draft-07';
export const OPENAPI = 'application/vnd.oai.openapi;version=3.0.0';
export const PROTO3 = 'application/vnd.google.protobuf;version=3';

const header = (version: string): string => `asyncapi: ${version}\ninfo: { title: Test, version: 1.0.0 }`;

export const VERSION_2 = header('2.6.0');

/** A document of a version, with the `channels` that 2.x requires. */
export const inVersion = (version: string, text: string): string =>
  `${header(version)}\n${/^channels:/m.test(text) ? '' : 'channels: {}\n'}${text}`;

/** A document with one component. */
export const component = (group: string, value: string, key = 'one'): string =>
  `components:\n  ${group}:\n    ${key}: ${value}`;

export const withSchema = (schema: string): string => component('schemas', schema, 'S');

/** A document whose `components.schemas` is the text, which starts with a line break and is not indented. */
export const withSchemas = (text: string): string => `components:\n  schemas:${text.replaceAll('\n', '\n    ')}`;

/** A Multi Format Schema Object in flow style. */
export const inFormat = (format: string, schema: string): string => `{ schemaFormat: '${format}', schema: ${schema} }`;

/** A document with one message, whose payload and examples are in flow style. */
export const withExamples = (payload: string, ...examples: string[]): string => `
components:
  messages:
    m:
      payload: ${payload}
      examples: [${examples.map((example) => `{ payload: ${example} }`).join(', ')}]`;

/** A document with one bindings object, whose entries are in flow style. */
export const bindings = (kind: 'server' | 'channel' | 'operation' | 'message', entries: string): string =>
  component(`${kind}Bindings`, `{ ${entries} }`);

/** A document with an operation that has bindings of its own and from a trait. */
export const bindingsWithTrait = (own: string, trait: string): string => `channels: { a: {} }
operations:
  one: { action: send, channel: { $ref: '#/channels/a' }, bindings: { ${own} }, traits: [{ bindings: { ${trait} } }] }`;

/** As many lines as `count` says. */
export const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join('\n');

/** A valid document that has every kind of object. */
export function richDocument(major: 2 | 3): unknown {
  return parse(readFileSync(new URL(`cases/rich/version-${major}.yaml`, import.meta.url), 'utf8'));
}

/** The path of every node below a value. */
export function pathsIn(value: unknown, path: Path = []): Path[] {
  if (!isContainer(value)) return [];
  return Object.entries(value).flatMap(([key, entry]) => [[...path, key], ...pathsIn(entry, [...path, key])]);
}

/** The text of a document with one node replaced, or removed if `value` is undefined. */
export function withNode(document: unknown, path: Path, value: unknown): string {
  const copy = structuredClone(document);
  setEntry(path.slice(0, -1).reduce(entryOf, copy) as Container, path.at(-1) as string, value);
  return JSON.stringify(copy, null, 1);
}
