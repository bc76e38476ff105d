import { formatPointer, isContainer, pathOf, printValue, valueAt, type Target } from '@asynclint/document';
import type { Rule } from '../rulesets/rule.js';

const PLACEHOLDER = /#\{\{\s*print\(["'](\w+)["']\)\s*\}\}|#?\{\{\s*(\w+)\s*\}\}/g;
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

/** Words a finding. Only the place where the text is written goes in, so every route to it gives the same message. */
export function messageFor(rule: Rule, reported: string, target: Target): string {
  const value = (): unknown =>
    target.onKey ? target.place.key : target.missing.length > 0 ? undefined : valueAt(target.place);
  const fill = (template: string, error: string): string => {
    if (!template.includes('{{')) return template;
    return template.replace(PLACEHOLDER, (whole: string, printed?: string, plain?: string) => {
      const name = printed ?? plain;
      if (name === 'error') return error;
      if (name === 'description') return rule.description ?? '';
      if (name === 'path') return `#${formatPointer(pathOf(target.place))}`;
      if (name === 'subject') return subjectOf(target);
      if (name === 'property') return printed ? `${subjectOf(target)} ` : propertyOf(target);
      if (name !== 'value') return whole;
      return printed || isContainer(value()) ? printValue(value()) : String(value()).slice(0, 200);
    });
  };
  const error = fill(reported, '');
  const message = fill(rule.message ?? rule.description ?? '{{error}}', error).trim() || error.trim() || rule.name;
  return message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message;
}
