import type { Side } from '@asynclint/asyncapi/contracts';
import { findTarget, pathOf } from '@asynclint/document';
import type { Pointer } from '@asynclint/engine';

export const pointerTo = ({ from, path, on }: Side): Pointer => ({ from, path, on });

/** Text that tells the keyword which a side points at or into. It is the same in every view and by every route. */
export function keywordPlace({ from, path }: Side): string {
  const place = findTarget(from, path.slice(0, 1), true)?.place;
  return place ? JSON.stringify([place.file.location, ...pathOf(place)]) : '';
}
