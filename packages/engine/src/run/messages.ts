import { formatPointer, isContainer, pathOf, printValue, valueAt, type Target } from '@asynclint/document';
import type { Rule } from '../rulesets/rule.js';

const PLACEHOLDER = /#\{\{([^{}\n]+)\}\}|\{\{\s*(\w+)\s*\}\}/g;
/** One of the terms that `+` joins in Spectral's `#{{…}}`: text in quotes, a printed placeholder or a plain one. */
const TERM = /\s*(?:"([^"]*)"|'([^']*)'|print\(["'](\w+)["']\)|(\w+))(\.toUpperCase\(\))?\s*(?:\+|$)/gy;
const LONGEST_MESSAGE = 2000;

function propertyOf({ place, missing }: Target): string {
  return [...(place.holder ? [place.key] : []), ...missing].join('.');
}

function subjectOf(target: Target): string {
  const { place, missing } = target;
  if (missing.length > 0) return printValue(missing.join('.'));
  if (!place.holder) return 'The document';
  return typeof place.key === 'number' || Array.isArray(place.holder.source)
    ? `Item ${place.key}`
    : printValue(place.key);
}

type LookUp = (name: string, printed: boolean) => string | undefined;

/** The text of an expression, or undefined if it is not one. */
function evaluate(expression: string, lookUp: LookUp): string | undefined {
  let [result, consumed] = ['', 0];
  for (const [whole, double, single, printed, plain = '', upper] of expression.matchAll(TERM)) {
    const text = double ?? single ?? lookUp(printed ?? plain, printed !== undefined);
    if (text === undefined) return undefined;
    result += upper ? text.toUpperCase() : text;
    consumed += whole.length;
  }
  return consumed === expression.length ? result : undefined;
}

/** Words a finding. Only the place where the text is written goes in, so every route to it gives the same message. */
export function messageFor(rule: Rule, reported: string, target: Target): string {
  const value = (): unknown =>
    target.onKey ? target.place.key : target.missing.length > 0 ? undefined : valueAt(target.place);
  const fill = (template: string, error: string): string => {
    if (!template.includes('{{')) return template;
    const lookUp: LookUp = (name, printed) => {
      if (name === 'error') return error;
      if (name === 'description') return rule.description ?? '';
      if (name === 'path') return `#${formatPointer(pathOf(target.place))}`;
      if (name === 'subject') return subjectOf(target);
      if (name === 'property') return printed ? `${subjectOf(target)} ` : propertyOf(target);
      if (name !== 'value') return undefined;
      return printed || isContainer(value()) ? printValue(value()) : String(value()).slice(0, 200);
    };
    return template.replace(PLACEHOLDER, (whole: string, expression: string | undefined, name: string) => {
      return (expression === undefined ? lookUp(name, false) : evaluate(expression, lookUp)) ?? whole;
    });
  };
  const error = fill(reported, '');
  const message = fill(rule.message ?? rule.description ?? '{{error}}', error).trim() || error.trim() || rule.name;
  return message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message;
}
