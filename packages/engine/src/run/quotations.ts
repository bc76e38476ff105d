import { isContainer, memoize, type Document } from '@asynclint/document';
import { hasScope } from '../rulesets/rule.js';
import type { Call } from './call.js';

/** The keys and strings in some values that look like a template. */
function templatesIn(values: unknown[]): string[] {
  const reached = new Set(values);
  for (const value of reached) {
    if (isContainer(value)) for (const [key, entry] of Object.entries(value)) reached.add(key).add(entry);
  }
  return [...reached].filter((value): value is string => typeof value === 'string' && value.includes('{{'));
}

const templatesOf = memoize(({ files }: Document) =>
  templatesIn([...files.values()].filter(({ text }) => /\{\{|\\[xuU]0*7b/i.test(text)).map(({ data }) => data)),
);

const templatesInInput = memoize((input: object) => templatesIn([input]));

/**
 * A function's message is a template, as in Spectral, but what it quotes from a document must stay text. This tells
 * whether the placeholder at an index of the message is part of such a quotation.
 */
export function isQuoted(message: string, placeholder: string, at: number, call: Call): boolean {
  // The core functions start their messages so.
  if (at === 0 && placeholder === '{{subject}}' && call.check.function.lazyContext) return false;
  const { input, rule, scene } = call;
  const inDocument = templatesOf(scene.views.document).filter((text) => text.includes(placeholder));
  if (inDocument.length === 0 && !hasScope(rule, 'catalog')) return false;
  const own = [...(isContainer(input) ? templatesInInput(input) : templatesIn([input])), ...templatesIn(call.path)];
  const suspects = own.filter((text) => text.includes(placeholder));
  // A string elsewhere that is nothing but the placeholder cannot be told from the function's own.
  const quotations = [...suspects, ...inDocument.filter((text) => text !== placeholder)]
    .flatMap((text) => [text, JSON.stringify(text).slice(1, -1)])
    .filter((text) => message.includes(text));
  // Text that was cut short or rewritten has no sure place, so then each placeholder that the input has counts.
  if (quotations.length === 0) return suspects.length > 0;
  return quotations.some((text) => {
    const start = message.indexOf(text, at + placeholder.length - text.length);
    return start >= 0 && start <= at;
  });
}
