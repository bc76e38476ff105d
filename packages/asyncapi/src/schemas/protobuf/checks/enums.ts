import { defaultJsonName, optionOf } from '../declarations.js';
import { HIGHEST_INT32 } from '../scalars.js';
import type { Enum } from '../types.js';
import { needsJsonNames, type FileContext } from './context.js';
import { checkRanges, checkReserved, repeats } from './numbers.js';

const BOUNDS = { lowest: -HIGHEST_INT32 - 1, highest: HIGHEST_INT32 };

/** The name of a value as some generators write it: without the name of its enum, in Pascal case. */
function generatedName(value: string, type: string): string {
  const name = value.toLowerCase();
  const prefix = type.toLowerCase().replaceAll('_', '');
  let [at, matched] = [0, 0];
  while (matched < prefix.length && (name[at] === '_' || name[at] === prefix[matched]))
    if (name[at++] !== '_') matched++;
  return (matched === prefix.length && defaultJsonName(`_${name.slice(at)}`)) || defaultJsonName(`_${name}`);
}

export function checkEnum(type: Enum, context: FileContext): void {
  const { file, report } = context;
  const { name, values, reserved } = type;
  if (!values[0]) report(type, `the enum ${name} has no values. Add one.`);
  else if (!type.isClosed && values[0].number !== 0)
    report(values[0], `in ${file.syntax}, the first value of the enum ${name} must be 0.`);
  for (const value of values.filter(({ number }) => number < BOUNDS.lowest || number > BOUNDS.highest))
    report(
      value,
      `the enum value ${value.name} has the number ${value.number}. Use ${BOUNDS.lowest} to ${BOUNDS.highest}.`,
    );
  const aliases = repeats(values, ({ number }) => number);
  if (optionOf(type, 'allow_alias') !== 'true') {
    for (const [value, earlier] of aliases.filter(([a, b]) => a.name !== b.name))
      report(
        value,
        `two entries have the number ${value.number} in ${name}. Renumber ${value.name} or ${earlier.name}, or add "option allow_alias = true;".`,
      );
  } else if (aliases.length === 0)
    report(
      type.options.find(({ path }) => path[0] === 'allow_alias') ?? type,
      `no two values of the enum ${name} have one number. Remove allow_alias.`,
    );
  checkRanges(reserved.numbers, BOUNDS, report);
  checkReserved(values, reserved, file.syntax, report);
  if (!needsJsonNames(type, context)) return;
  for (const [value, earlier] of repeats(values, (each) => generatedName(each.name, name)))
    if (value.number !== earlier.number && value.name !== earlier.name)
      report(
        value,
        `the values ${earlier.name} and ${value.name} differ only in case or by the name of their enum. Rename one.`,
      );
}
