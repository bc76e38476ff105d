import { entryOf, hasEntry, isContainer, isReference, originOf, pathOf, printValue } from '@asynclint/document';
import type { JsonObject, Reference, SourceFile } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { addTo, collapsed, listed } from '../checks/merge-repeated.js';
import { isVersion2 } from '../checks/topology.js';

/** Fields that are there for readers of the source, for other tools, or as targets of other references. */
const HARMLESS = new Set(['$ref', '$comment', '$schema', '$id', '$defs', 'definitions']);
/** Losing one of these changes the documentation, and not the contract. */
const PROSE = new Set(['description', 'summary', 'title', 'example', 'examples', 'externalDocs']);
const DATA = new Set(['default', 'const', 'enum', 'example', 'examples']);
/** The keys of these maps are names that the author chose, whatever they look like. */
const NAMING = new Set(['properties', 'definitions', 'schemas', 'servers', 'channels', 'operations', 'messages']);

const OR_WRAP = ' or, in a schema, put the $ref in an allOf.';

/** The fields beside a `$ref` that say something which its target does not. */
function lostFields({ node, value }: Reference): string[] | undefined {
  let lost: string[] | undefined;
  for (const field in node) {
    if (HARMLESS.has(field) || field.startsWith('x-')) continue;
    const [own, target] = [node[field], entryOf(value, field)];
    const isRepeated = isContainer(own) ? printValue(own, 2000) === printValue(target, 2000) : own === target;
    if (!isRepeated) (lost ??= []).push(field);
  }
  return lost;
}

/** Whether the specification's rule for references holds. It does not in data, in extensions, or on 2.x channels. */
function isReferenceObject(node: JsonObject, root: unknown): boolean {
  const origin = originOf(node);
  const path = origin ? pathOf(origin).map(String) : [];
  const isForeign = (key: string, index: number): boolean =>
    (DATA.has(key) || key.startsWith('x-')) && !NAMING.has(path[index - 1] ?? '');
  return !path.some(isForeign) && !(isVersion2(root) && path.at(-2) === 'channels' && path.length <= 3);
}

function problemOf(node: JsonObject, fields: string[]): Problem {
  const [verb, pronoun] = fields.length > 1 ? ['are', 'them'] : ['is', 'it'];
  const message = `${listed(fields.map((field) => printValue(field)))} ${verb} ignored beside $ref. Move ${pronoun} to the target${OR_WRAP}`;
  return { message, from: node, path: fields.slice(0, 1), on: 'key' };
}

/** One info for the notes in a file. It covers the whole file, so that all documents that use a part of it agree. */
function notesIn({ data }: SourceFile, root: unknown): Problem[] {
  // A JSON Schema that stands on its own is written for other tools as well, and those show such notes.
  if (hasEntry(data, '$schema') && !hasEntry(data, 'asyncapi')) return [];
  const problems: Problem[] = [];
  const seen = new Set<unknown>();
  const pending = [data];
  while (pending.length > 0) {
    const value = pending.pop();
    if (!isContainer(value) || seen.has(value)) continue;
    seen.add(value);
    const notes = isReference(value) ? Object.keys(value).filter((field) => PROSE.has(field)) : [];
    if (isReference(value) && notes.length > 0 && isReferenceObject(value, root))
      problems.push({ ...problemOf(value, notes), severity: 'info' });
    for (const child of Object.values(value).reverse()) pending.push(child);
  }
  const summary = `${problems.length} references in this file have a description or other note beside $ref, which is ignored. Move each to its target${OR_WRAP}`;
  return problems.slice(0, 1).map((first) => (problems.length > 1 ? { ...first, message: summary } : first));
}

const nothingIsLost = defineFunction((root, _, { references }) => {
  const losses = references.all().filter((reference) => lostFields(reference) !== undefined);
  if (losses.length === 0) return undefined;
  const withNotes = new Set<SourceFile>();
  const warnings = new Map<SourceFile, Problem[]>();
  for (const reference of losses) {
    const { node } = reference;
    const file = originOf(node)?.file;
    if (!file || !isReferenceObject(node, root)) continue;
    const fields = lostFields(reference)?.filter((field) => !PROSE.has(field)) ?? [];
    if (fields.length === 0) withNotes.add(file);
    else addTo(warnings, file, problemOf(node, fields));
  }
  return [
    ...[...warnings.values()].flatMap((problems) =>
      collapsed(
        problems,
        `${problems.length} references in this file have fields beside $ref, which are ignored. Move them to the targets${OR_WRAP}`,
      ),
    ),
    ...[...withNotes].flatMap((file) => notesIn(file, root)),
  ];
});

export default defineRule({
  description: 'References have no fields beside `$ref`.',
  rationale: `The specification says that fields beside \`$ref\` are ignored, so a \`required\` or \`maxLength\` there
constrains nothing.

Descriptions and other notes change no contract, and give one info for a whole file, or none in a JSON Schema
file with \`$schema\`. Extensions such as
\`x-lint-ignore\`, and fields that only repeat the target, are not reported.`,
  severity: 'warn',
  given: '$',
  then: { function: nothingIsLost },
  examples: {
    bad: `
components:
  schemas:
    Name:
      type: string
    VesselName:
      $ref: '#/components/schemas/Name'
      maxLength: 40`,
    good: `
components:
  schemas:
    Name:
      type: string
    VesselName:
      allOf:
        - $ref: '#/components/schemas/Name'
      maxLength: 40`,
  },
});
