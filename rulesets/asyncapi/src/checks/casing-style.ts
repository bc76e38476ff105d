import { casing, entryOf, type CasingOptions, type Problem, type RuleContext } from '@asynclint/rules';

/** The name of a style, such as `camel`, or all the options of the function `casing`. */
export type CasingStyle = CasingOptions['type'] | CasingOptions;

const styleName = entryOf(entryOf(casing.optionsSchema, 'properties'), 'type');

export const CASING_STYLE: object = { if: { type: 'object' }, then: casing.optionsSchema, else: styleName };

const byName = new Map<string, CasingOptions>();

/** The same options for the same style, so that `casing` builds its pattern once. */
function optionsOf(style: CasingStyle): CasingOptions {
  if (typeof style !== 'string') return style;
  if (!byName.has(style)) byName.set(style, { type: style });
  return byName.get(style) as CasingOptions;
}

/** A sentence such as `"Sold" must be camelCase.`, if a name is not in a style. */
export function casingFault(name: unknown, style: CasingStyle, context: RuleContext): string | undefined {
  return (casing(name, optionsOf(style), context) as Problem[] | undefined)?.[0]?.message;
}
