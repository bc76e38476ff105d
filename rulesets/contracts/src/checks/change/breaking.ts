import { defineFunction, isObject } from '@asynclint/rules';
import type { Problem, RuleContext, RuleFunction } from '@asynclint/rules';
import type { Break } from './break.js';
import { Revision } from './revision.js';
import { verdictOn } from './verdict.js';

const revisions = new WeakMap<object, Revision>();

/** The two versions of a call, which are matched once for all rules. */
export function revisionOf(root: unknown, { change, settings }: RuleContext): Revision | undefined {
  if (!isObject(root) || !change || !isObject(change.before)) return undefined;
  let revision = revisions.get(change);
  if (!revision) revisions.set(change, (revision = new Revision(change.before, root, change.deleted, settings)));
  return revision;
}

function problemOf(found: Break, { isNewMajor }: Revision, { rule, change }: RuleContext): Problem {
  const { from, path, on, line, message, earlier } = found;
  const { severity, advice } = verdictOn(found, rule.name, isNewMajor);
  const related = earlier
    ? [{ ...earlier, message: `This is the earlier text${change?.name ? `, in ${change.name}` : ''}.` }]
    : [];
  return { from, path, on, line, severity, related, message: `${message} ${advice}` };
}

/** Makes a rule's function of a check on two versions. */
export function breaking(check: (revision: Revision) => Break[]): RuleFunction {
  return defineFunction((root, _, context) => {
    const revision = revisionOf(root, context);
    return revision && check(revision).map((found) => problemOf(found, revision, context));
  });
}
