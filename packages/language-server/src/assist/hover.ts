import { applyTraits, modelOf, nounOf } from '@asynclint/asyncapi';
import {
  capitalize,
  follow,
  isContainer,
  isReference,
  maskUrlSecrets,
  originOf,
  targetAt,
  valueAt,
} from '@asynclint/document';
import type { Document, Place, Position } from '@asynclint/document';
import { basename } from 'node:path';
import type { Hover } from 'vscode-languageserver/node';
import { stringify } from 'yaml';
import { rangeAt, type Navigator } from '../navigation/navigator.js';
import { declarationOf, outlineAt, settingOf } from '../reading/objects.js';
import type { Sources } from '../reading/sources.js';
import { meaningOf } from './meanings.js';

const MOST_ENTRIES = 80;
const LONGEST_TEXT = 200;

/** The top of a value, level by level, since a small graph can be a vast tree. */
function abridged(value: unknown): unknown {
  const top: Record<string, unknown> = { value };
  const pending: [Record<string, unknown>, string][] = [[top, 'value']];
  let room = MOST_ENTRIES;
  for (const [holder, key] of pending) {
    const item = holder[key];
    if (typeof item === 'string' && item.length > LONGEST_TEXT) holder[key] = `${item.slice(0, LONGEST_TEXT)}…`;
    if (!isContainer(item)) continue;
    const all = Object.entries(item);
    const kept = all.slice(0, Math.max(0, room));
    room -= kept.length;
    const entries = kept.length < all.length ? [...kept, ['…', '…'] as const] : kept;
    const copy = Array.isArray(item) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
    holder[key] = kept.length === 0 && all.length > 0 ? '…' : copy;
    for (const inner of Object.keys(copy)) pending.push([copy as Record<string, unknown>, inner]);
  }
  return top.value;
}

/** A document's text stays text: the fence is longer than any in it. */
function codeBlock(text: string, language: string): string {
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  return `${fence}${language}\n${maskUrlSecrets(text.trimEnd())}\n${fence}`;
}

/** The value at a place, and what it is. A message or an operation is shown with its traits applied. */
function preview(place: Place, document: Document): { noun?: string; text: string; hasTraits: boolean } {
  const written = valueAt(place);
  const target =
    isReference(written) && place.holder
      ? (document.references.at(place.holder.source, place.key)?.value ?? written)
      : written;
  const declared = declarationOf(target, document);
  const hasTraits = declared?.value.traits !== undefined;
  const source = originOf(target)?.source;
  const merged = hasTraits
    ? modelOf(applyTraits(document.resolved))
        .objects(declared.kind)
        .find(({ value }) => originOf(value)?.source === source)?.value
    : undefined;
  const shown = merged
    ? Object.fromEntries(Object.entries(merged).filter(([key]) => key !== 'traits'))
    : follow(declared?.value ?? target);
  return {
    noun: declared && nounOf(declared.kind, 'bare'),
    text: codeBlock(stringify(abridged(shown)), 'yaml'),
    hasTraits,
  };
}

async function aboutKey(place: Place, document: Document): Promise<string | undefined> {
  const setting = settingOf(place, document);
  const outline = setting && (await outlineAt(setting, document));
  const meaning = outline && meaningOf(setting);
  const values = outline?.enum;
  const choices = values ? ` One of ${values.map((value) => `\`${String(value)}\``).join(', ')}.` : '';
  const { noun, text, hasTraits } = preview(place, document);
  const object =
    noun === 'message' || hasTraits
      ? `**${capitalize(noun ?? '')}**${hasTraits ? ', with its traits applied' : ''}\n\n${text}`
      : undefined;
  return [meaning && meaning + choices, object].filter(Boolean).join('\n\n') || undefined;
}

/** What a field means, what a reference leads to, and a message as it takes effect. */
export async function hoverAt(
  sources: Sources,
  navigator: Navigator,
  path: string,
  position: Position,
): Promise<Hover | undefined> {
  const { document, file } = (await sources.read(path)) ?? {};
  const target = file && targetAt(file, position);
  if (!document || !target) return undefined;
  const subject = await navigator.subjectAt(path, position, false);
  const found = subject?.use && (await navigator.placeOf(subject.entry, path));
  const hover = (value: string | undefined): Hover | undefined =>
    value === undefined ? undefined : { contents: { kind: 'markdown', value }, range: rangeAt(target) };
  if (!found) return hover(await aboutKey(target.place, document));
  const { noun = 'value', text, hasTraits } = preview(found.place, found.document);
  const where =
    found.place.file.location === path ? '' : ` in \`${basename(found.place.file.location).replaceAll('`', "'")}\``;
  return hover(`**${capitalize(noun)}**${where}${hasTraits ? ', with its traits applied' : ''}\n\n${text}`);
}
