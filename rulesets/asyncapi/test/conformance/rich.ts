import { readFileSync } from 'node:fs';
import { entryOf, isContainer, setEntry, type Container, type Path } from '@asynclint/document';
import { parse } from 'yaml';

/** A valid document that has every kind of object. */
export function richDocument(major: 2 | 3): unknown {
  return parse(readFileSync(new URL(`../cases/rich/version-${major}.yaml`, import.meta.url), 'utf8'));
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
