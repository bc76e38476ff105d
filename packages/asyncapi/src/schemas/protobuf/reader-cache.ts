import { readProtobuf } from './read.js';
import type { ProtobufImports, ProtobufSchema } from './types.js';

interface Reading {
  readonly schema: ProtobufSchema;
  /** What each import gave. */
  readonly imported: [path: string, text: string | undefined][];
}

/** Reads a text once, however many messages use it, as long as its imports lead to the same texts. */
export function cachedReader(): typeof readProtobuf {
  const byVersion = new Map<string | undefined, Map<string, Reading[]>>();
  return (text, version, imports: ProtobufImports = () => undefined) => {
    const byText = byVersion.get(version) ?? new Map<string, Reading[]>();
    const readings = byText.get(text) ?? [];
    const earlier = readings.find(({ imported }) => imported.every(([path, found]) => imports(path) === found));
    if (earlier) return earlier.schema;
    const imported: Reading['imported'] = [];
    const schema = readProtobuf(text, version, (path) => {
      const found = imports(path);
      imported.push([path, found]);
      return found;
    });
    byVersion.set(version, byText.set(text, [...readings, { schema, imported }]));
    return schema;
  };
}
