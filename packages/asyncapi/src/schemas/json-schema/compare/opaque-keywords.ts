import { isContainer } from '@asynclint/document';
import { side } from '../../located-schema.js';
import type { Pair } from './pair.js';
import { ANY_TYPE, TYPES } from './types.js';
import { listValues, valuesIn } from './values.js';

/** Keywords that are compared only for equality, each group with the types that it applies to. */
const OPAQUE: [string[], number][] = [
  [['not'], ANY_TYPE],
  [['if', 'then', 'else'], ANY_TYPE],
  [['contains'], TYPES.array],
  [['propertyNames'], TYPES.object],
  [['dependencies'], TYPES.object],
];

const STRUCTURAL = ['properties', 'required', 'additionalProperties', 'patternProperties', 'items', 'uniqueItems'];

export function checkOpaqueKeywords({ scope, goal, writer, reader, at }: Pair): void {
  for (const [group, types] of OPAQUE) {
    const [keyword = ''] = group;
    if (reader[keyword] === undefined || !(writer.types & types)) continue;
    if (writer.parts.some((part) => group.every((each) => scope.equality.ofKeyword(each, part, reader)))) continue;
    const hasOwn = writer.partWith(keyword) !== undefined;
    goal.fail({
      kind: 'keyword',
      detail: keyword,
      certain: false,
      writer: writer.side(hasOwn ? `held to one "${keyword}"` : `free of any "${keyword}"`, keyword),
      reader: side(at, `held to ${hasOwn ? 'a different' : 'one'} "${keyword}"`, keyword),
    });
  }
  const literals = [...(writer.values?.values() ?? [])].filter(isContainer);
  const keyword = literals.length > 0 && !valuesIn(reader) && STRUCTURAL.find((each) => reader[each] !== undefined);
  if (!keyword) return;
  goal.fail({
    kind: 'keyword',
    detail: keyword,
    certain: false,
    writer: writer.side(`limited to ${listValues(literals)}`, 'enum', 'const'),
    reader: side(at, `held to "${keyword}"`, keyword),
  });
}
