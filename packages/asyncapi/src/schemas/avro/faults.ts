import type { Schema } from 'avsc';
import { describePath } from '../phrases.js';
import { mismatchesOf } from '../verdict.js';
import { AvroJudge } from './avro-judge.js';
import { Definition, type Accepts } from './definitions.js';
import type { AvroLinker } from './linker.js';
import type { AvroFault, AvroField } from './types.js';

/** What is wrong with an Avro schema, less the names that it leaves undefined. */
export type AvroCheck = (linked: AvroLinker, version?: string) => AvroFault[];

/** Avro 1.12 lets the default of a union be of any of its types. Before, it is of the first. */
function takesAnyBranch(version = '1.9.0'): boolean {
  const [major = 1, minor = 0] = version.split('.').map(Number);
  return major > 1 || minor >= 12;
}

function defaultFaults({ type, written }: AvroField, judge: AvroJudge, version: string | undefined): AvroFault[] {
  const { default: value } = written;
  const verdict = judge.verdictOn(type, value);
  const [first] = type.kind === 'union' && !takesAnyBranch(version) ? type.branches : [];
  if (first && !verdict.fails && judge.verdictOn(first, value).fails) {
    const message = `The default of an Avro union must be of its first type, which is "${first.name}". Put the type of the default first.`;
    return [{ message, from: written, path: ['default'] }];
  }
  return mismatchesOf(verdict, value)
    .filter(({ kind }) => kind === 'invalid')
    .map(({ path, message }) => ({
      message: `${describePath('default', path)} ${message}`,
      from: written,
      path: ['default', ...path],
    }));
}

/** Loads the Avro parser. */
export async function loadAvroCheck(): Promise<AvroCheck> {
  const { Type } = (await import('avsc')).default;
  const accepts: Accepts = (schema) => {
    try {
      Type.forSchema(schema as Schema, {
        registry: Object.create(null) as Record<string, never>,
        omitRecordMethods: true,
      });
      return true;
    } catch {
      return false;
    }
  };
  const judge = new AvroJudge();
  return ({ definitions, faults }, version) => {
    const all = [...faults, ...[...definitions.keys()].flatMap((written) => new Definition(written, accepts).faults)];
    // A default may be right for the type that was meant.
    if (all.length > 0) return all;
    return [...definitions.values()]
      .flatMap((type) => (type.kind === 'record' ? [...type.fields.values()] : []))
      .flatMap((field) => (field.written.default === undefined ? [] : defaultFaults(field, judge, version)));
  };
}
