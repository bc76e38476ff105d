import { optionOf, scopeOf } from '../declarations.js';
import type { Names } from '../names.js';
import type { Declaration, Enum, Message, Option, ProtoFile, Report } from '../types.js';

/** The file that is being checked. */
export interface FileContext {
  readonly file: ProtoFile;
  readonly names: Names;
  readonly report: Report;
}

/** Options with `features = { a: B }` written as `features.a = B`. */
export const withFlatFeatures = (options: readonly Option[]): Option[] =>
  options.flatMap((option) =>
    option.path.join() === 'features' && option.value.kind === 'message'
      ? option.value.entries.map((entry) => ({ ...entry, path: ['features', ...entry.path] }))
      : option,
  );

/** A feature of editions, which a declaration inherits from what is around it. */
export function featureOf(declaration: Declaration, feature: string, { file, names }: FileContext): string | undefined {
  for (let at: Declaration | undefined = declaration; at; at = names.get(scopeOf(at.fullName))) {
    const value = optionOf(at, 'features', feature);
    if (value !== undefined) return value;
  }
  return optionOf(file, 'features', feature);
}

/** Whether compilers refuse names that differ in Protobuf but not in JSON. In proto2 they let them pass. */
export function needsJsonNames(type: Message | Enum, context: FileContext): boolean {
  return (
    context.file.syntax !== 'proto2' &&
    optionOf(type, 'deprecated_legacy_json_field_conflicts') !== 'true' &&
    featureOf(type, 'json_format', context) !== 'LEGACY_BEST_EFFORT'
  );
}
