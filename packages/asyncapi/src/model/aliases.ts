import { isObject } from '@asynclint/document';
import type { AliasFunction } from '@asynclint/engine';
import type { Kind } from './grammar.js';
import { modelOf } from './model.js';

const aliases = new Map<Kind, AliasFunction>();

/** An alias for the objects of a kind, wherever they are declared. Its matches are `Declared` sites. */
export function aliasFor(kind: Kind): AliasFunction {
  let alias = aliases.get(kind);
  if (!alias) {
    alias = ({ root }) => {
      const model = modelOf(root);
      // A field that only points at an object, such as an operation's channel, counts when nothing else leads there.
      return model.sites(kind).filter((site) => {
        const declared = isObject(site.value) ? model.declarationOf(site.value) : undefined;
        return declared !== undefined && (!site.slot.pointer || declared === site);
      });
    };
    aliases.set(kind, alias);
  }
  return alias;
}
