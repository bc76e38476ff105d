import { editsFor, entryOf, findTarget, hasEntry, printValue } from '@asynclint/document';
import type { Place, Position, Range, Step, TextEdit } from '@asynclint/document';
import { basename } from 'node:path';
import { declarationOf, settingOf, slotAt } from '../reading/objects.js';
import type { Reading } from '../reading/sources.js';
import type { Navigator } from './navigator.js';

/** Why a rename is not made, for the user. */
export class Refusal extends Error {}

interface Renamable {
  readonly place: Place;
  readonly document: Reading;
  readonly range: Range;
  readonly found: Awaited<ReturnType<Navigator['usesOf']>>;
}

/** The key at a position, if the author chose it: a reference leads to it, or it stands in a map of names. */
export async function renamableAt(
  navigator: Navigator,
  path: string,
  position: Position,
): Promise<Renamable | undefined> {
  const subject = await navigator.subjectAt(path, position, true);
  const { place, document } = (subject && (await navigator.placeOf(subject.entry, path))) ?? {};
  if (!subject || !place?.holder || !document || typeof place.key !== 'string') return undefined;
  if (
    Array.isArray(place.holder.source) ||
    (declarationOf(place.holder.source, document) && !place.key.startsWith('x-'))
  )
    return undefined;
  const [setting, found] = [settingOf(place, document), await navigator.usesOf(subject.entry, path)];
  const isName = found.uses.length > 0 || (setting && slotAt(setting, document)?.shape === 'map');
  return isName ? { place, document, range: subject.range, found } : undefined;
}

/** Where the object around a key repeats it: a property in `required` and `discriminator`, a parameter in the address. */
function repetitions({ place, document }: Renamable, name: string): Step[] {
  const { owner, path = [] } = settingOf(place, document) ?? {};
  const key = String(place.key);
  const changing = (at: (string | number)[], change: Step['change']): Step[] => {
    const target = findTarget(owner?.value, at);
    return target ? [{ place: target.place, missing: [], change }] : [];
  };
  if (path.length !== 2 || !owner) return [];
  const { required, discriminator, address } = owner.value;
  if (path[0] === 'properties') {
    const index = Array.isArray(required) ? required.indexOf(key) : -1;
    return [
      ...(index < 0 ? [] : changing(['required', index], { value: name })),
      ...(discriminator === key ? changing(['discriminator'], { value: name }) : []),
      ...(entryOf(discriminator, 'propertyName') === key
        ? changing(['discriminator', 'propertyName'], { value: name })
        : []),
    ];
  }
  if (path[0] !== 'parameters' || owner.kind !== 'Channel') return [];
  const renamed = (text: string): string => text.replaceAll(`{${key}}`, `{${name}}`);
  if (typeof address === 'string')
    return renamed(address) === address ? [] : changing(['address'], { value: renamed(address) });
  // In 2.x the channel's key is its address.
  return renamed(String(owner.key)) === owner.key ? [] : changing([], { rename: renamed(String(owner.key)) });
}

/** The edits that rename a key and all that names it, each with its file. All are made, or none. */
export function renameEdits(renamable: Renamable, name: string): Required<TextEdit>[] {
  const { place, document, found } = renamable;
  if (name === place.key) return [];
  if (name.trim() === '') throw new Refusal('A key needs a name.');
  if (hasEntry(place.holder?.source, name))
    throw new Refusal(`There is a ${printValue(name)} here already. Choose another name.`);
  const [broken] = [...found.mended, ...document.mended];
  if (broken !== undefined)
    throw new Refusal(`${basename(broken)} has a syntax error, which may hide a use. Mend it first.`);
  const steps: Step[] = [
    { place, missing: [], change: { rename: name } },
    ...repetitions(renamable, name),
    ...found.uses.map(([use, step]) => ({ place: use.place, missing: [], change: use.renaming(step, name) })),
  ];
  // One file may have been read several times, so each step is worked out alone.
  return steps.flatMap((step) => {
    const { file } = step.place;
    const edits = editsFor([step], file);
    if (!edits)
      throw new Refusal(
        `${basename(file.location)} names this in a way that cannot be edited safely. Rename it by hand.`,
      );
    return edits.map((edit) => ({ ...edit, source: file.location }));
  });
}
