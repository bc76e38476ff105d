import { modelOf, type Site } from '@asynclint/asyncapi';
import { entryOf, follow, isBroken, isObject, type Container, type Reference } from '@asynclint/document';
import { defineFunction, type DocumentContext, type Match, type Problem, type RuleFunction } from '@asynclint/engine';
import { atReference, decisive, keysOfTarget, refToRoot } from './pointers.js';

/**
 * Where the object that has a pointer field is: written in the root maps, listed there but written in a loose file,
 * or anywhere else, where the specification lets it point at any location.
 */
function standingOf(holder: Match | undefined, { references, document }: DocumentContext): 'root' | 'listed' | 'free' {
  let standing: 'root' | 'listed' = 'root';
  for (let at = holder; at?.parent; at = at.parent) {
    if (at.key === 'components' && !at.parent.parent) return 'free';
    for (let link = references.at(at.parent.value as Container, at.key); link; link = link.next) {
      if (link.pointer[0] === 'components' || link.file.location === document.source) return 'free';
      standing = 'listed';
    }
  }
  return standing;
}

function isRootEntry(reference: Reference, field: string, { document }: DocumentContext): boolean {
  const { file, pointer } = decisive(reference);
  return file.location === document.source && pointer.length === 2 && pointer[0] === field;
}

/** Whether the `channel` of an operation or reply has to change anyway, so that what depends on it can wait. */
export function hasMisplacedChannel(owner: Match, context: DocumentContext): boolean {
  const reference = context.references.at(owner.value as Container, 'channel');
  return (
    reference !== undefined && !isRootEntry(reference, 'channels', context) && standingOf(owner, context) === 'root'
  );
}

function problemAt(site: Site, field: string, subject: string, context: DocumentContext): Problem | undefined {
  const reference = context.references.at(site.parent?.value as Container, site.key);
  if (!reference || !isObject(site.value) || isRootEntry(reference, field, context)) return undefined;
  const standing = standingOf(site.parent, context);
  const entries = follow(entryOf(context.root, field));
  if (standing === 'free' || isBroken(entries)) return undefined;
  const [key, other] = keysOfTarget(entries, reference);
  // A loose file often cannot name the root file. That it means the same object is all that can be asked of it.
  if (standing === 'listed' && (key !== undefined || Object.values(entries ?? {}).some(isBroken))) return undefined;
  const problem = atReference(
    reference,
    `is not in the root "${field}", where ${subject} must point`,
    `${key === undefined ? `Add it to "${field}", where a $ref will do, and point` : 'Point'} at its entry there.`,
    key !== undefined && other === undefined ? refToRoot(reference, [field, key], context) : undefined,
  );
  // The specification does not say whether an object in another file counts as located in the root. One that names the
  // root file is a part of that document, and no library.
  return standing === 'listed' && decisive(reference).file.location !== context.document.source
    ? { ...problem, severity: 'warn' }
    : problem;
}

/** Requires the `channel` or `servers` of objects in the root maps to point at entries of the root maps. */
export function pointsAtRoot(owner: 'Operation' | 'Reply' | 'Channel', subject: string): RuleFunction {
  const [kind, field] = owner === 'Channel' ? (['Server', 'servers'] as const) : (['Channel', 'channels'] as const);
  return defineFunction((root, _, context) => {
    const problems: Problem[] = [];
    for (const site of modelOf(root).sites(kind)) {
      const problem = site.slot.pointer && site.owner?.kind === owner && problemAt(site, field, subject, context);
      if (problem) problems.push(problem);
    }
    return problems;
  });
}
