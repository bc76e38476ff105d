import { defineFunction, isObject, type JsonObject, type Problem, type RuleFunction } from '@asynclint/rules';
import { Revision } from './revision.js';

const revisions = new WeakMap<JsonObject, Revision>();

/** Makes a rule's function of a check on two versions. A raised major version lowers all that it finds to infos. */
export function breaking(check: (revision: Revision) => Problem[]): RuleFunction {
  return defineFunction((root, _, { change }) => {
    if (!isObject(root) || !change || !isObject(change.before)) return undefined;
    let revision = revisions.get(root);
    if (revision?.before.root !== change.before || revision.isDeleted !== change.deleted) {
      revisions.set(root, (revision = new Revision(change.before, root, change.deleted)));
    }
    const { isNewMajor } = revision;
    return check(revision).map(({ message, ...problem }): Problem => {
      if (isNewMajor)
        return { ...problem, message: `${message} The new major version announces it.`, severity: 'info' };
      return { ...problem, message: problem.severity ? message : `${message} ${REMEDY}` };
    });
  });
}

const REMEDY = 'Undo this, or raise the major version in info.version.';
