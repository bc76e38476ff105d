import { modelOf, type Stray } from '@asynclint/asyncapi';
import {
  entryOf,
  hasEntry,
  isContainer,
  isObject,
  nearMatches,
  originOf,
  pathOf,
  printValue,
} from '@asynclint/document';
import { defineFunction, defineRule, type Problem } from '@asynclint/engine';
import { nounOf } from '../checks/references/nouns.js';
import { fragmentFor } from '../checks/references/pointers.js';

const HOMES: Record<string, string> = {
  Channel: '#/channels/…',
  Server: '#/servers/…',
  Message: '#/channels/…/messages/…',
};

/** The pointer that a name, a bare pointer or a YAML alias stands for. */
function meant({ value, expected: { kind } }: Stray, root: unknown): string | undefined {
  if (typeof value === 'string') {
    const field = kind === 'Server' ? 'servers' : 'channels';
    if (kind !== 'Message' && hasEntry(entryOf(root, field), value)) return fragmentFor([field, value]);
    return value.includes('#/') ? value : undefined;
  }
  const declared = modelOf(root).declarationOf(value);
  const origin = originOf(value);
  return origin && declared?.kind === kind ? fragmentFor(pathOf(origin)) : undefined;
}

function problemFor(stray: Stray, root: unknown): Problem {
  const { holder, key, value, expected } = stray;
  const subject = typeof key === 'number' ? `Each item of "${nounOf(expected.kind)}s"` : printValue(key);
  const keys = isObject(value) ? Object.keys(value) : [];
  const [typo] = keys.length === 1 && !keys[0]?.startsWith('x-') ? nearMatches('$ref', keys) : [];
  if (isObject(value) && typo !== undefined) {
    const message = `${subject} must be a reference. Did you mean "$ref" for ${printValue(typo)}?`;
    return { message, from: value, path: [typo], on: 'key', fix: { rename: '$ref' } };
  }
  const found = isObject(value)
    ? `the ${nounOf(expected.kind)} itself`
    : Array.isArray(value)
      ? 'a list'
      : printValue(value);
  const pointer = meant(stray, root);
  const example = `$ref: ${printValue(pointer ?? HOMES[expected.kind], 200)}`;
  const remedy =
    isObject(value) && pointer === undefined
      ? `Declare it in its place, and write ${example} here`
      : `Write ${example}`;
  const message = `${subject} must be a reference, not ${found}. ${remedy}.`;
  if (!isContainer(value)) return { message, from: holder, path: [key] };
  // A YAML alias leads to its anchor, which is not at fault, so the nearest key is marked.
  const isAliasItem = Array.isArray(holder) && originOf(value)?.holder?.source !== originOf(holder)?.source;
  return isAliasItem ? { message, from: holder, path: [] } : { message, from: holder, path: [key], on: 'key' };
}

const pointersAreReferences = defineFunction((root) =>
  modelOf(root)
    .strays.all.filter(({ fault }) => fault === 'inline')
    .map((stray) => problemFor(stray, root)),
);

export default defineRule({
  description: 'Fields that only point at an object hold a reference.',
  rationale: `The \`channel\` and \`messages\` of an operation or reply, and the \`servers\` of a channel, choose among objects that
are declared elsewhere. The specification allows only \`$ref\` there: no name, no copy of the object, and no YAML alias of it.`,
  severity: 'error',
  applyTraits: false,
  given: '$',
  then: { function: pointersAreReferences },
  examples: {
    bad: `
channels:
  sailings: {}
operations:
  announceSailing:
    action: send
    channel: sailings`,
    good: `
channels:
  sailings: {}
operations:
  announceSailing:
    action: send
    channel:
      $ref: '#/channels/sailings'`,
  },
});
