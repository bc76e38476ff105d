import { printValue } from '@asynclint/document';
import { defaultJsonName, highestNumberIn, isMessageSet, jsonNameOf, optionOf } from '../declarations.js';
import type { Field, Message } from '../types.js';
import { needsJsonNames, type FileContext } from './context.js';
import { checkRanges, checkReserved, membersIn, repeats } from './numbers.js';

function checkJsonNames(message: Message, context: FileContext): void {
  const isStrict = needsJsonNames(message, context);
  if (optionOf(message, 'deprecated_legacy_json_field_conflicts') === 'true') return;
  const byDefault = ({ name }: Field): string => defaultJsonName(name);
  const fields = message.fields.filter((field) => isStrict || jsonNameOf(field) !== byDefault(field));
  const reported = new Set<Field>();
  for (const nameOf of isStrict ? [jsonNameOf, byDefault] : [jsonNameOf])
    for (const [field, earlier] of repeats(fields, nameOf)) {
      if (field.name === earlier.name || reported.has(field)) continue;
      reported.add(field);
      const name = `${nameOf === byDefault ? 'default ' : ''}JSON name ${printValue(nameOf(field))}`;
      context.report(field, `the fields ${earlier.name} and ${field.name} both have the ${name}. Rename one.`);
    }
}

export function checkMessage(message: Message, context: FileContext): void {
  const { file, report } = context;
  const { name, fields, reserved, extensionRanges } = message;
  const highest = highestNumberIn(message);
  for (const [field, earlier] of repeats(fields, ({ number }) => number))
    if (field.name !== earlier.name)
      report(
        field,
        `two entries have the number ${field.number} in ${name}. Renumber ${field.name} or ${earlier.name}.`,
      );
  checkRanges([...reserved.numbers, ...extensionRanges], { lowest: 1, highest }, report);
  checkReserved(fields, reserved, file.syntax, report);
  for (const [field, { line }] of membersIn(fields, extensionRanges))
    report(
      field,
      `the field ${field.name} has the number ${field.number}, which line ${line} keeps for extensions. Use another.`,
    );
  if (file.syntax === 'proto3' && extensionRanges[0])
    report(extensionRanges[0], 'proto3 has no extension ranges. Use a field of the type google.protobuf.Any.');
  else if (isMessageSet(message) && (fields.length > 0 || extensionRanges.length === 0))
    report(message, `the message set ${name} needs an extension range, and can have no fields of its own.`);
  checkJsonNames(message, context);
}
