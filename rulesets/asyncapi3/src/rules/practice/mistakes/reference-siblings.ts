import { findData } from '@asynclint/asyncapi';
import { entryOf, isContainer, originOf, pathOf, printValue, type Reference } from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { addTo, collapsed, listed } from '../collapse.js';
import { isVersion2 } from '../topology.js';

/** Fields that are there for readers of the source, for other tools, or as targets of other references. */
const HARMLESS = new Set(['$ref', '$comment', '$schema', '$id', '$defs', 'definitions']);
/** Losing one of these changes the documentation, and not the contract. */
const PROSE = new Set(['description', 'summary', 'title', 'example', 'examples', 'externalDocs']);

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

/** Whether the specification's rule for references holds here. It does not in data, in extensions, or on 2.x channels. */
function isReferenceObject({ node }: Reference, data: Set<unknown>, root: unknown): boolean {
  const origin = originOf(node);
  for (let at = origin; at; at = at.holder) {
    if (data.has(at.source) || (String(at.key).startsWith('x-') && at.holder?.key !== 'properties')) return false;
  }
  const path = origin ? pathOf(origin) : [];
  return !(isVersion2(root) && path.at(-2) === 'channels' && path.length <= 3);
}

const nothingIsLost = defineFunction((root, _, { references }) => {
  let data: Set<unknown> | undefined;
  const groups = new Map<string, Problem[]>();
  for (const reference of references.all()) {
    const lost = lostFields(reference);
    if (!lost) continue;
    data ??= new Set(Array.from(findData(root), (part) => originOf(part)?.source));
    if (!isReferenceObject(reference, data, root)) continue;
    const binding = lost.filter((field) => !PROSE.has(field));
    const fields = binding.length > 0 ? [...binding, ...lost.filter((field) => PROSE.has(field))] : lost;
    const [verb, pronoun] = fields.length > 1 ? ['are', 'them'] : ['is', 'it'];
    addTo(groups, `${binding.length > 0} ${originOf(reference.node)?.file.location}`, {
      message: `${listed(fields.map((field) => printValue(field)))} ${verb} ignored beside $ref. Move ${pronoun} to the target or, in a schema, put the $ref in an allOf.`,
      from: reference.node,
      path: fields.slice(0, 1),
      on: 'key',
      severity: binding.length > 0 ? undefined : 'info',
    });
  }
  return [...groups.values()].flatMap((problems) => {
    const isProse = problems[0]?.severity === 'info';
    const summary = `${problems.length} references in this file have ${isProse ? 'descriptions or other notes' : 'fields'} beside $ref, which are ignored. Move them to the targets or, in a schema, put the $ref in an allOf.`;
    return collapsed(problems, summary, isProse ? 1 : undefined);
  });
});

export default defineRule({
  description: 'References have no fields beside `$ref`.',
  rationale: `The specification says that fields beside \`$ref\` are ignored, so a \`required\` or \`maxLength\` there
constrains nothing.

Descriptions and other notes change no contract, and give one info for a whole file. Extensions such as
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
